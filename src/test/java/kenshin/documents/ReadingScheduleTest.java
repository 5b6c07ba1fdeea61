package kenshin.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kenshin.billing.ReadingCalendar;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.nightly.Workspace;

/** Members 1 to 3 are in district 7, which has a schedule. Member 4 is in one that has none, and member 5 names none. */
class ReadingScheduleTest {
    private static final String HEADER =
            "contract_id,supply_point,plan,size,start_date,end_date,name,payment_method,reading_district";

    @OnBothDatabases
    void theScheduleDrivesTheInvoiceTheCalendarAndTheWarning(Installation kenshin) {
        kenshin.withTerms()
                .write(
                        "contracts/contracts.csv",
                        HEADER,
                        row(1, "", "7"),
                        row(2, "", "7"),
                        row(2, "", "7").replace("2019-10-01", "2024-06-25"),
                        row(3, "2024-06-20", "7"),
                        row(4, "", "8"),
                        row(5, "", ""))
                .write(
                        "rates/reading-dates.csv",
                        "area,district,billing_month,reading_date",
                        "kyushu,7,2024-06,2024-06-10",
                        "kyushu,7,2024-07,2024-07-05",
                        "tokyo,8,2024-07,2024-07-03");
        Members.readings(
                        kenshin,
                        "june",
                        IntStream.rangeClosed(1, 5)
                                .mapToObj(number -> Members.reading(number, "2024-06", 260))
                                .toArray(String[]::new))
                .nightly("2024-06-11")
                .expect(0);

        kenshin.run("documents --font standard --month 2024-06").expect(0);
        assertThat(Printed.invoice(kenshin, "202406-C1-1").unspaced()).contains("2024年6月10日（次回は7月5日の予定）");
        assertThat(List.of(3, 4, 5))
                .noneMatch(number -> Printed.invoice(kenshin, "202406-C" + number + "-1")
                        .unspaced()
                        .contains("次回は"));

        try (Workspace workspace = Workspace.toRead(kenshin.storage(), Clock.systemUTC())) {
            assertThat(workspace.get(ReadingCalendar.class).of(YearMonth.of(2024, 7)))
                    .isEqualTo(Map.of(
                            LocalDate.of(2024, 7, 5),
                            new ReadingCalendar.Tally(2, 0, 0, 0),
                            LocalDate.of(2024, 7, 10),
                            new ReadingCalendar.Tally(2, 0, 0, 0)));
        }

        assertThat(kenshin.nightly("2024-07-08").text()).doesNotContain("no next reading");
        assertThat(kenshin.nightly("2024-07-09").text())
                .contains("District 7 in kyushu was to be read on 2024-07-05, and 2 of its 2")
                .doesNotContain("last read on", "tokyo");
        kenshin.write(
                "readings/july.csv",
                "supply_point,period_start,reading_date,kwh",
                Members.point(1) + ",2024-06-10,2024-07-05,200",
                Members.point(2) + ",2024-06-10,2024-07-04,200");
        assertThat(kenshin.nightly("2024-07-18").text())
                .contains("last read on 2024-06-10, 2 of 2")
                .doesNotContain("District");

        aReprintKeepsItsDate(kenshin);
    }

    private static void aReprintKeepsItsDate(Installation kenshin) {
        kenshin.edit("rates/reading-dates.csv", "2024-07-05", "2024-07-04")
                .run("import --input INPUT")
                .expect(0);
        kenshin.run("documents --font standard --month 2024-06").expect(0);
        assertThat(Printed.invoice(kenshin, "202406-C1-1").unspaced()).contains("次回は7月5日の予定");
    }

    private static String row(int number, String end, String district) {
        return "C%d,%s,kyushu-kihon,30A,2019-10-01,%s,サンプル,transfer,%s"
                .formatted(number, Members.point(number), end, district);
    }
}
