package kenshin.accounting;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import kenshin.core.Coded;
import kenshin.core.Rounding;
import kenshin.core.UsagePeriod;
import kenshin.core.Yen;
import kenshin.rating.ContractTerm;
import org.jspecify.annotations.Nullable;

/**
 * The estimate of one contract's unbilled revenue (未検針売上): its last invoice's sales and kWh a day, over the days that were
 * supplied since. The method is our own.
 *
 * @param estimate null if no day is unbilled, or there is nothing to go by
 * @param doubt why some of its days have no estimate
 */
record Accrual(@Nullable Amounts estimate, @Nullable Doubt doubt) {
    /** Days that are older than this are not looked for. */
    static final int MONTHS_LOOKED_BACK = 12;

    /** After a quarter, an invoice says little about the season. */
    static final int MAX_DAYS_SINCE_READING = 92;

    /** Why unbilled days are left out of the estimate. */
    enum Doubt implements Coded {
        NO_INVOICE,
        OLD_INVOICE,
        EARLIER_GAP
    }

    /** An invoice that stood on the day of the estimate. */
    record Basis(UsagePeriod period, long kwh, Yen sales) {}

    /** Counts the days up to and including the given one. */
    static Accrual of(List<ContractTerm> terms, List<Basis> invoices, LocalDate day) {
        LocalDate until = day.plusDays(1);
        LocalDate since = until.minusMonths(MONTHS_LOOKED_BACK);
        List<Basis> recent = invoices.stream()
                .filter(invoice -> !invoice.period().readingDate().isBefore(since))
                .sorted(Comparator.comparing(invoice -> invoice.period().readingDate()))
                .toList();
        if (recent.isEmpty()) {
            return new Accrual(null, daysSupplied(terms, since, until) > 0 ? Doubt.NO_INVOICE : null);
        }
        Basis last = recent.get(recent.size() - 1);
        long days = daysSupplied(terms, last.period().readingDate(), until);
        if (days > 0
                && last.period().readingDate().plusDays(MAX_DAYS_SINCE_READING).isBefore(until)) {
            return new Accrual(null, Doubt.OLD_INVOICE);
        }
        boolean gap = IntStream.range(1, recent.size())
                .anyMatch(index -> daysSupplied(
                                terms,
                                recent.get(index - 1).period().readingDate(),
                                recent.get(index).period().start())
                        > 0);
        return new Accrual(days == 0 ? null : scaled(last, days), gap ? Doubt.EARLIER_GAP : null);
    }

    /** From the first day to the day before the second. A row ends at its end date, or where the next one starts. */
    static long daysSupplied(List<ContractTerm> terms, LocalDate from, LocalDate until) {
        long days = 0;
        long next = until.toEpochDay();
        for (ContractTerm term : terms.stream()
                .sorted(Comparator.comparing(ContractTerm::startDate).reversed())
                .toList()) {
            long start = term.startDate().toEpochDay();
            long end = term.endDate() == null
                    ? next
                    : Math.min(next, term.endDate().toEpochDay());
            days += Math.max(0, end - Math.max(start, from.toEpochDay()));
            next = Math.min(next, start);
        }
        return days;
    }

    private static Amounts scaled(Basis basis, long days) {
        BigDecimal billedDays = BigDecimal.valueOf(basis.period().days());
        return Amounts.ofContract(
                Rounding.HALF_UP
                        .divide(BigDecimal.valueOf(basis.kwh() * days), billedDays, 0)
                        .longValueExact(),
                Yen.of(Rounding.CUT.divide(basis.sales().times(days).toDecimal(), billedDays, 0)));
    }
}
