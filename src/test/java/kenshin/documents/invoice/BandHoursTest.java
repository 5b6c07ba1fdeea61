package kenshin.documents.invoice;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kenshin.core.UsagePeriod;
import kenshin.tariff.TimeBand;
import kenshin.tariff.TimeBands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandHoursTest {
    private static final Set<Month> ALL_YEAR = EnumSet.allOf(Month.class);
    private static final TimeBands BANDS = new TimeBands(
            List.of(
                    band(TimeBand.Days.WORKING, Set.of(Month.JULY), 26, 32),
                    band(TimeBand.Days.WORKING, ALL_YEAR, 17, 44),
                    band(TimeBand.Days.ALL, ALL_YEAR, 0, 48)),
            Set.of(MonthDay.of(12, 31), MonthDay.of(1, 2)));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1|2024-05-10|平日8時半～22時
            2|2024-05-10|平日22時～翌8時半、休日終日
            0|2024-06-10|7月の平日13時～16時
            1|2024-06-10|6月の平日8時半～22時、7月の平日8時半～13時・16時～22時
            0|2024-07-01|平日13時～16時
            """)
    void aBandHasTheHoursThatEarlierBandsLeaveIt(int band, LocalDate start, String hours) {
        assertThat(BandHours.of(BANDS, band, new UsagePeriod(start, start.plusMonths(1))))
                .isEqualTo(hours);
    }

    @Test
    void holidaysAreExplainedOnlyWhereTheyMatter() {
        assertThat(BandHours.holidays(BANDS)).contains("休日は、土曜・日曜・祝日、1月2日、12月31日です。");
        assertThat(BandHours.holidays(new TimeBands(BANDS.bands().subList(2, 3), Set.of())))
                .isEmpty();
    }

    private static TimeBand band(TimeBand.Days days, Set<Month> months, int from, int to) {
        return new TimeBand(
                "帯", days, months, IntStream.range(from, to).boxed().collect(Collectors.toSet()), BigDecimal.TEN);
    }
}
