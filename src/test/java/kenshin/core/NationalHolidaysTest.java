package kenshin.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import kenshin.SharedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NationalHolidaysTest {
    @Test
    void computedHolidaysAreTheCabinetOfficesFrom2019To2027() throws IOException {
        DateTimeFormatter format = DateTimeFormatter.ofPattern("y/M/d", Locale.ROOT);
        List<LocalDate> listed =
                Files.readAllLines(SharedFiles.publicData("syukujitsu.csv"), Charset.forName("windows-31j")).stream()
                        .skip(1)
                        .map(line -> LocalDate.parse(line.split(",")[0], format))
                        .filter(day -> day.getYear() >= 2019)
                        .toList();

        assertThat(LocalDate.of(2019, 1, 1)
                        .datesUntil(LocalDate.of(2028, 1, 1))
                        .filter(NationalHolidays.withList(List.of())::isHoliday))
                .hasSize(165)
                .isEqualTo(listed);
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource({
        "2020-05-06, true, a substitute passes over other holidays",
        "2026-09-22, true, a day between two holidays",
        "2019-12-23, false, no Emperor's Birthday in 2019",
        "2021-07-19, false, Marine Day moved for the Olympics",
        "2024-03-20, true, the spring equinox of a leap year",
        "2024-01-02, false, a bank holiday only"
    })
    void followsTheAct(LocalDate day, boolean holiday, String rule) {
        assertThat(NationalHolidays.withList(List.of()).isHoliday(day)).isEqualTo(holiday);
    }

    @Test
    void aListReplacesOnlyTheYearsThatItCovers() {
        NationalHolidays holidays = NationalHolidays.withList(List.of(LocalDate.of(2030, 6, 3)));

        assertThat(holidays.isHoliday(LocalDate.of(2030, 6, 3))).isTrue();
        assertThat(holidays.isHoliday(LocalDate.of(2030, 5, 3))).isFalse();
        assertThat(holidays.isHoliday(LocalDate.of(2031, 5, 3))).isTrue();
    }
}
