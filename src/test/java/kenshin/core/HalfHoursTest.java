package kenshin.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HalfHoursTest {
    private static final LocalDate DAY = LocalDate.of(2024, 5, 10);

    @ParameterizedTest
    @CsvSource({"32767, 97", "32768, 193"})
    void packsIntoTwoBytesAValueUnlessOneNeedsFour(int largest, int bytes) {
        int[] values = HalfHours.blank(1);
        values[0] = 0;
        values[47] = largest;
        HalfHours day = HalfHours.of(DAY, values);

        assertThat(day.pack()).hasSize(bytes);
        assertThat(HalfHours.unpack(DAY, day.pack())).isEqualTo(day);
    }

    @Test
    void laterRunsWinWhereTheyKnowAValueAndDaysThatNoRunCoversStayMissing() {
        int[] first = new int[2 * 48];
        Arrays.fill(first, 100);
        int[] correction = HalfHours.blank(1);
        correction[1] = 250;

        HalfHours merged = HalfHours.overlay(
                new UsagePeriod(DAY, DAY.plusDays(2)),
                List.of(HalfHours.of(DAY.minusDays(1), first), HalfHours.of(DAY, correction)));

        assertThat(List.of(merged.get(0), merged.get(1), merged.get(47))).containsExactly(100, 250, 100);
        assertThat(merged.firstMissing()).hasValue(48);
    }
}
