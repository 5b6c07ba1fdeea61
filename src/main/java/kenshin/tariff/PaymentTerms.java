package kenshin.tariff;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import kenshin.core.BankCalendar;
import kenshin.core.Yen;
import org.jspecify.annotations.Nullable;

/**
 * When a month's bill falls due (支払期日; Kansai terms, articles 18 and 20).
 *
 * @param retryDay the day of the same month on which a failed debit is tried again, if it is
 * @param leadBusinessDays how many bank days ahead the bank needs the file
 */
public record PaymentTerms(
        int monthsAfter, int day, @Nullable Integer retryDay, Yen lateFee, int leadBusinessDays) {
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
