package kenshin.reconciliation.statement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/** Money on a day. What leaves the account is negative. */
record DatedSum(LocalDate day, long sen) {
    static long total(List<DatedSum> sums) {
        return sums.stream().mapToLong(DatedSum::sen).sum();
    }

    static long within(YearMonth month, List<DatedSum> sums) {
        return sums.stream().mapToLong(sum -> sum.within(month)).sum();
    }

    long within(YearMonth month) {
        return YearMonth.from(day).equals(month) ? sen : 0;
    }
}
