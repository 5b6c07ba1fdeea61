package kenshin.tariff;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import kenshin.core.BankCalendar;
import kenshin.core.Yen;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * When a month's bill falls due (支払期日; Kansai terms, articles 18 and 20).
 *
 * @param retryDay the day of the same month on which a failed debit is tried again, if it is
 * @param leadBusinessDays how many bank days ahead the bank needs the file
 * @param transferDays how many days after its reading a bill that is not debited falls due; null if on the debit date
 */
public record PaymentTerms(
        int monthsAfter,
        int day,
        @Nullable Integer retryDay,
        Yen lateFee,
        int leadBusinessDays,
        @API(status = API.Status.INTERNAL) @Nullable Integer transferDays,
        @API(status = API.Status.INTERNAL) @Nullable InterestTerms lateInterest) {
    /** A bill that we issue late leaves the member this long at least. The terms are silent; this is our choice. */
    private static final int FEWEST_DAYS_TO_PAY = 10;

    public PaymentTerms(int monthsAfter, int day, @Nullable Integer retryDay, Yen lateFee, int leadBusinessDays) {
        this(monthsAfter, day, retryDay, lateFee, leadBusinessDays, null, null);
    }

    /** When a bill that is payable by transfer falls due; empty if that is the debit date. */
    @API(status = API.Status.INTERNAL)
    public Optional<LocalDate> transferDate(LocalDate readingDate, LocalDate issuedOn, BankCalendar calendar) {
        return Optional.ofNullable(transferDays)
                .map(days -> calendar.onOrAfter(Collections.max(
                        List.of(readingDate.plusDays(days), issuedOn.plusDays(Math.min(days, FEWEST_DAYS_TO_PAY))))));
    }

    public LocalDate debitDate(YearMonth billingMonth, BankCalendar calendar) {
        return calendar.onOrAfter(inDueMonth(billingMonth, day));
    }

    /** Always after the debit date, even where a run of holidays would move both to one day. */
    public Optional<LocalDate> retryDate(YearMonth billingMonth, BankCalendar calendar) {
        if (retryDay == null) {
            return Optional.empty();
        }
        LocalDate earliest = debitDate(billingMonth, calendar).plusDays(1);
        LocalDate stated = inDueMonth(billingMonth, retryDay);
        return Optional.of(calendar.onOrAfter(stated.isBefore(earliest) ? earliest : stated));
    }

    public LocalDate cutOff(LocalDate debitDate, BankCalendar calendar) {
        return calendar.bankDaysBefore(debitDate, leadBusinessDays);
    }

    private LocalDate inDueMonth(YearMonth billingMonth, int dayOfMonth) {
        YearMonth month = billingMonth.plusMonths(monthsAfter);
        return month.atDay(Math.min(dayOfMonth, month.lengthOfMonth()));
    }
}
