package kenshin.tariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import kenshin.core.BankCalendar;
import kenshin.core.NationalHolidays;
import kenshin.core.Yen;
import kenshin.rating.Fixtures;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaymentTermsTest {
    private static final BankCalendar CALENDAR = new BankCalendar(NationalHolidays.withList(List.of()));

    @ParameterizedTest
    @CsvSource({
        "kyushu, 2024-06, 2024-08-13,",
        "tohoku, 2023-09, 2023-11-06,",
        "kansai, 2026-03, 2026-05-07, 2026-05-19",
        "kansai, 2026-07, 2026-09-07, 2026-09-24"
    })
    void debitAndRetryMoveForwardToABankDay(String retailer, YearMonth month, LocalDate debit, LocalDate retry) {
        PaymentTerms terms = Fixtures.TARIFFS.retailer(retailer).orElseThrow().payment();

        assertThat(terms.debitDate(month, CALENDAR)).isEqualTo(debit);
        assertThat(terms.retryDate(month, CALENDAR)).isEqualTo(Optional.ofNullable(retry));
    }

    @ParameterizedTest
    @CsvSource({"2024-01, 2024-02-29", "2024-11, 2025-01-06", "2025-03, 2025-04-30"})
    void theThirtyFirstIsTheMonthsLastDayAndSkipsTheNewYear(YearMonth month, LocalDate debit) {
        assertThat(new PaymentTerms(1, 31, null, Yen.ZERO, 5).debitDate(month, CALENDAR))
                .isEqualTo(debit);
    }

    @ParameterizedTest
    @CsvSource({"2026-05-07, 5, 2026-04-24", "2025-01-06, 1, 2024-12-30", "2024-08-13, 0, 2024-08-13"})
    void theCutOffCountsBankDaysOnly(LocalDate debit, int lead, LocalDate cutOff) {
        assertThat(new PaymentTerms(1, 5, null, Yen.ZERO, lead).cutOff(debit, CALENDAR))
                .isEqualTo(cutOff);
    }

    @Test
    void holidaysNeverPutTheRetryOnTheDebitDate() {
        PaymentTerms terms = new PaymentTerms(2, 3, 5, Yen.ZERO, 5);

        assertThat(terms.debitDate(YearMonth.of(2026, 3), CALENDAR)).isEqualTo("2026-05-07");
        assertThat(terms.retryDate(YearMonth.of(2026, 3), CALENDAR)).contains(LocalDate.of(2026, 5, 8));
    }

    @Property(seed = "1")
    void debitDatesRiseWithTheMonth(
            @ForAll @IntRange(min = 1, max = 31) int day, @ForAll @IntRange(max = 119_000) int months) {
        PaymentTerms terms = new PaymentTerms(2, day, null, Yen.ZERO, 5);
        YearMonth month = YearMonth.of(1, 1).plusMonths(months);

        assertThat(terms.debitDate(month.plusMonths(1), CALENDAR)).isAfter(terms.debitDate(month, CALENDAR));
    }
}
