package kenshin.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kenshin.SharedFiles;
import kenshin.core.Area;
import kenshin.core.HalfHours;
import kenshin.core.UsagePeriod;
import kenshin.core.Yen;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The expected amounts come from a separate implementation in exact fractions. */
class AcceptanceBillsTest {
    private static final Map<String, int[]> KYUSHU_SPOT = new HashMap<>();

    static Stream<Arguments> bills() {
        return Stream.of("monthly", "irregular")
                .flatMap(set -> Fixtures.rows(set + "/expected.csv")
                        .map(row -> Arguments.of(set, Named.of(row.get("contract_id") + " " + row.get("case"), row))));
    }

    @Test
    void thereAreFortySevenBills() {
        assertThat(bills()).hasSize(47);
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("bills")
    void matchesToTheSen(String set, CSVRecord expected) {
        Bill bill = scenario(set, expected.get("contract_id")).bill();

        assertThat(bill.period().start()).hasToString(expected.get("period_start"));
        assertThat(bill.month()).hasToString(expected.get("billing_month"));
        assertThat(bill.kwh()).hasToString(expected.get("kwh"));
        for (Column column : Column.values()) {
            assertThat(bill.amount(column)).as(column.code()).isEqualTo(Yen.parse(expected.get(column.code())));
        }
        assertThat(bill.total()).isEqualTo(Yen.parse(expected.get("total")));
        assertThat(bill.tax()).isEqualTo(Yen.parse(expected.get("tax")));
    }

    private static Scenario scenario(String set, String contract) {
        List<CSVRecord> terms = where(set + "/contracts/contracts.csv", "contract_id", contract);
        String point = terms.get(0).get("supply_point");
        Scenario scenario = Scenario.inArea(point.substring(0, 2));
        terms.forEach(row -> scenario.row(
                contract,
                row.get("plan"),
                orNull(row.get("size")),
                row.get("start_date"),
                orNull(row.get("end_date")),
                row.get("name"),
                row.get("payment_method").equals("debit") ? Scenario.ACCOUNT : null));
        CSVRecord reading =
                where(set + "/readings/readings.csv", "supply_point", point).get(0);
        scenario.read(reading.get("period_start"), reading.get("reading_date"), reading.get("kwh"))
                .month(orNull(reading.get("billing_month")));
        if (set.equals("irregular")) {
            List<CSVRecord> days = where(set + "/readings/half-hours.csv", "supply_point", point);
            scenario.halfHours(HalfHours.MISSING, values -> {
                for (int index = 0; index < days.size() * HalfHours.PER_DAY; index++) {
                    String kwh = days.get(index / HalfHours.PER_DAY).get(1 + HalfHours.slotOf(index));
                    values[index] = new BigDecimal(kwh).movePointRight(3).intValueExact();
                }
            });
        }
        return scenario.pricedBy(Fixtures.withSpot(AcceptanceBillsTest::realSpotPrices));
    }

    /** Skips only the bills that ask for a price, where the exchange's files are absent. */
    private static HalfHours realSpotPrices(Area area, UsagePeriod period) {
        assertThat(area).isEqualTo(Area.KYUSHU);
        if (KYUSHU_SPOT.isEmpty()) {
            Stream.of("jepx/spot_summary_2023.csv", "jepx/spot_summary_2024.csv")
                    .flatMap(name -> Fixtures.rows(SharedFiles.publicData(name), Charset.forName("windows-31j")))
                    .forEach(row -> {
                        int[] day =
                                KYUSHU_SPOT.computeIfAbsent(row.get(0).replace('/', '-'), key -> HalfHours.blank(1));
                        day[Integer.parseInt(row.get(1)) - 1] =
                                (int) Yen.parse(row.get("エリアプライス九州(円/kWh)")).sen();
                    });
        }
        Stream<LocalDate> days = period.start().datesUntil(period.readingDate());
        return HalfHours.overlay(
                period,
                days.map(day -> HalfHours.of(day, KYUSHU_SPOT.get(day.toString())))
                        .toList());
    }

    private static List<CSVRecord> where(String file, String column, String value) {
        return Fixtures.rows(file).filter(row -> row.get(column).equals(value)).toList();
    }

    private static String orNull(String cell) {
        return cell.isEmpty() ? null : cell;
    }
}
