package kenshin.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-06-10",
                "2024/6/10",
                "2024.6.10",
                "20240610",
                "2024年6月10日",
                "令和6年6月10日",
                "R6.6.10",
                "r06/06/10",
                "R060610",
                "２０２４／６／１０",
                "㋿6年6月10日",
                "2024年6月10日(月)",
                "2024/6/10 0:00",
                "2024-06-10T09:30:00+09:00",
                "10-Jun-2024",
                "June 10, 2024"
            })
    void everyWayToWriteADate(String text) {
        assertThat(Dates.parseDate(text)).contains(LocalDate.of(2024, 6, 10));
    }

    @ParameterizedTest
    @CsvSource({"令和元年5月1日,2019-05-01", "H31.4.30,2019-04-30", "昭和64年1月7日,1989-01-07"})
    void erasCountFromTheirFirstYear(String text, LocalDate date) {
        assertThat(Dates.parseDate(text)).contains(date);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "01/02/2024",
                "24/6/10",
                "6.6.10",
                "10-Jun-24",
                "2023-02-29",
                "2024-13-01",
                "2024610",
                "1949-12-31",
                "2100-01-01",
                "R0.1.1",
                "2024-06-09T15:00:00Z",
                "2024-06",
                ""
            })
    void aDoubtfulDateIsNotGuessed(String text) {
        assertThat(Dates.parseDate(text)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-06",
                "2024/6",
                "202406",
                "2024年6月",
                "2024年6月分",
                "令和6年6月分",
                "R6.6",
                "Jun-24",
                "June 2024",
                "2024/6/1",
                "２０２４年０６月"
            })
    void everyWayToWriteAMonth(String text) {
        assertThat(Dates.parseMonth(text)).contains(YearMonth.of(2024, 6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"24-Jun", "6月分", "2024.1", "2024-06-10", "2024-00", "2406", "Foo-24"})
    void aDoubtfulMonthIsNotGuessed(String text) {
        assertThat(Dates.parseMonth(text)).isEmpty();
    }

    @Property(seed = "1", tries = 5000)
    void anyTextIsASaneDateOrNone(@ForAll("nearDates") String text) {
        assertThat(Dates.parseDate(text).map(LocalDate::getYear).orElse(2000)).isBetween(1950, 2099);
        assertThat(Dates.parseMonth(text).map(YearMonth::getYear).orElse(2000)).isBetween(1950, 2099);
    }

    @Provide
    Arbitrary<String> nearDates() {
        Arbitrary<String> year = Arbitraries.of("2024", "0000", "9999", "R6", "令和元", "H99", "S0", "Jun", "٢٠٢٤", "");
        Arbitrary<String> part = Arbitraries.of("-6", "/31", ".0", "年2", "月30", "日", "06", "99", "-24", "分", " 0:00");
        return Arbitraries.oneOf(
                Arbitraries.strings(),
                year.flatMap(start -> part.list().ofMaxSize(3).map(rest -> start + String.join("", rest))));
    }
}
