package kenshin.formats.csv;

import static kenshin.formats.table.TableFixtures.drain;
import static kenshin.formats.table.TableFixtures.file;
import static kenshin.formats.table.TableFixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.core.HalfHours;
import kenshin.core.SupplyPoint;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.ReportWriter;
import kenshin.formats.table.TableFixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class UsageFileTest {
    private static final String POINT = "0900000000000000000001";

    private static TableFixtures.Outcome<UsageRow> read(String text) {
        return drain(UsageFile.open(file(text), ColumnNames.STANDARD));
    }

    private static TableFixtures.Outcome<UsageRow> monthly(String cells) {
        return read("供給地点特定番号,前回検針日,検針日,使用量,請求月,前回指示数,今回指示数,乗率\n" + POINT + ",2024-05-10," + cells + "\n");
    }

    /** Slot n used n × 10 Wh, but for the second, which is empty. */
    private static String day(IntFunction<String> heading) {
        return "supply_point,date" + joined(heading) + "\n" + POINT + ",2024-05-10"
                + joined(slot -> slot == 2 ? "" : BigDecimal.valueOf(slot, 2).toString()) + "\n";
    }

    private static String joined(IntFunction<String> cell) {
        return IntStream.rangeClosed(1, 48)
                .mapToObj(slot -> "," + cell.apply(slot))
                .collect(Collectors.joining());
    }

    private static String time(int halfHours) {
        return halfHours / 2 + (halfHours % 2 == 0 ? ":00" : ":30");
    }

    static Stream<IntFunction<String>> slotHeadings() {
        return Stream.of(
                "%02d"::formatted,
                String::valueOf,
                slot -> time(slot - 1) + "-" + time(slot),
                slot -> time(slot - 1) + "～" + time(slot % 48),
                slot -> time(slot - 1),
                UsageFileTest::time);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "260.50,Jun-24,,,|260.5",
                ",,1000.5,1010.5,|10",
                ",,1000,1010,40|400",
                "400,,1000,1010,40|400",
                ",,1010,1000,|-10",
                "0,45444,,,|0"
            })
    void usageIsGivenOrComesFromIndexes(String cells, BigDecimal kwh) {
        assertThat(((UsageRow.Monthly) monthly("2024-06-10," + cells).only())
                        .reading()
                        .kwh())
                .isEqualTo(kwh);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2024-06-10,,,,,|table.empty_cell",
                "2024-06-10,▲1,,,,|table.negative",
                "2024-06-10,1.0001,,,,|table.number_range",
                "2024-06-10,1000000000,,,,|table.number_range",
                "2024-06-10,10,,1000,1010,40|record.indexes_disagree",
                "2024-06-10,,,1000,,|table.empty_cell",
                "2024-06-10,,,1000,1010,0|table.zero",
                "2024-05-10,1,,,,|record.bad_period",
                "2025-06-15,1,,,,|record.bad_period",
                "2024-06-10,1,2024-08,,,|record.far_month"
            })
    void anUnusableReadingIsRejected(String cells, String key) {
        assertThat(monthly(cells).faults()).containsExactly("2 " + key);
    }

    @ParameterizedTest
    @MethodSource("slotHeadings")
    void anEmptyHalfHourIsMissingUnderAnyHeadings(IntFunction<String> heading) {
        int[] expected = IntStream.rangeClosed(1, 48)
                .map(slot -> slot == 2 ? HalfHours.MISSING : slot * 10)
                .toArray();
        assertThat(read(day(heading)).only())
                .isEqualTo(new UsageRow.Day(new SupplyPoint(POINT), HalfHours.of(LocalDate.of(2024, 5, 10), expected)));
    }

    @Test
    void headingsThatCouldBeOffByOneAreRefused() {
        assertThat(refusal(() -> read(day(slot -> time(slot % 48))))).containsExactly("1 table.missing_columns");
        assertThat(refusal(() -> read(day(slot -> String.valueOf(slot - 1)))))
                .containsExactly("1 table.missing_columns");
        assertThat(refusal(() -> read("supply_point,period_start,reading_date,date,slot,kwh\n")))
                .containsExactly("1 table.two_layouts");
    }

    @Test
    void aRowPerSlotKnowsOneHalfHour() {
        var outcome =
                read("supply_point,date,slot,kwh\n" + POINT + ",2024-05-10,48,1.5\n" + POINT + ",2024-05-10,0:30,1\n");
        int[] expected = HalfHours.blank(1);
        expected[47] = 1500;
        assertThat(outcome.records())
                .containsExactly(
                        new UsageRow.Day(new SupplyPoint(POINT), HalfHours.of(LocalDate.of(2024, 5, 10), expected)));
        assertThat(outcome.faults()).containsExactly("3 table.bad_slot");
    }

    @Test
    void theHeaderTellsHalfHoursFromReadings() {
        assertThat(UsageFile.holdsHalfHours(file(day(String::valueOf)), ColumnNames.STANDARD))
                .isTrue();
        assertThat(UsageFile.holdsHalfHours(file("supply_point,period_start,reading_date,kwh"), ColumnNames.STANDARD))
                .isFalse();
    }

    @Test
    void everyShapeReadsBackFromItsCells() {
        for (UsageRow row : List.of(
                monthly("2024-06-10,260,2024-06,,,").only(),
                read(day(String::valueOf)).only(),
                read("supply_point,date,slot,kwh\n" + POINT + ",2024-05-10,7,0\n")
                        .only())) {
            Map<String, String> cells = UsageFile.cells(row);
            List<String> columns = UsageFile.columnsFor(cells.keySet());
            StringBuilder text = new StringBuilder();
            ReportWriter.plain(text).row(columns);
            ReportWriter.plain(text).row(ReportWriter.cellsOf(columns, cells));
            assertThat(read(text.toString()).only()).isEqualTo(row);
        }
    }
}
