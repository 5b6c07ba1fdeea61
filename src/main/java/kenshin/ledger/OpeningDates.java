package kenshin.ledger;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.BankCalendar;
import kenshin.formats.csv.OpeningItemRow;
import kenshin.tariff.PaymentTerms;
import kenshin.tariff.Retailer;

/** Sets the debit date that an old bill states against one retailer's own dates. It never picks another in its place. */
record OpeningDates(Retailer retailer, BankCalendar calendar, DueDates dueDates, LocalDate today) {
    /** Enough billing months to reach a date from either side, wherever holidays have moved it. */
    private static final int MONTHS_AROUND = 3;

    /** A slip in the year would put a debit off for good. */
    private static final int MAX_MONTHS_AHEAD = 24;

    boolean isOneOfOurs(LocalDate date) {
        return around(date).anyMatch(date::equals) && !date.isAfter(today.plusMonths(MAX_MONTHS_AHEAD));
    }

    boolean isOpen(LocalDate date) {
        return dueDates.firstOpenFrom(retailer, date).equals(date);
    }

    /** What to offer instead. */
    String nextOpen() {
        return around(today.plusMonths(1))
                .filter(this::isOpen)
                .distinct()
                .sorted()
                .limit(3)
                .map(LocalDate::toString)
                .collect(Collectors.joining(", "));
    }

    /** Where a row does not say, a bill that was due before one of the retailer's retry dates is on its retry. */
    boolean isRetry(OpeningItemRow row) {
        LocalDate date = row.debitDate();
        if (date == null || row.retry() != null) {
            return date != null && Boolean.TRUE.equals(row.retry());
        }
        return isDebitedLate(row)
                && monthsAround(date)
                        .noneMatch(month ->
                                retailer.payment().debitDate(month, calendar).equals(date));
    }

    /** By more than the bank's holidays explain. */
    boolean isDebitedLate(OpeningItemRow row) {
        return row.debitDate() != null && calendar.onOrAfter(row.dueDate()).isBefore(row.debitDate());
    }

    private Stream<LocalDate> around(LocalDate date) {
        PaymentTerms terms = retailer.payment();
        return monthsAround(date)
                .flatMap(month -> Stream.concat(
                        Stream.of(terms.debitDate(month, calendar)), terms.retryDate(month, calendar).stream()));
    }

    private Stream<YearMonth> monthsAround(LocalDate date) {
        return Stream.iterate(
                        YearMonth.from(date).minusMonths(retailer.payment().monthsAfter() + 1L),
                        month -> month.plusMonths(1))
                .limit(MONTHS_AROUND);
    }
}
