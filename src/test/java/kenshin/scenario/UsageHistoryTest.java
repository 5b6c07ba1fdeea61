package kenshin.scenario;

import static kenshin.scenario.Coop.june;
import static kenshin.scenario.Coop.point;
import static kenshin.scenario.Coop.reading;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

/** The periods that the old system billed. {@link Coop} has the prices. */
class UsageHistoryTest {
    private static final String COLUMNS = Coop.READING_COLUMNS + ",cancelled";

    @OnBothDatabases
    void historyIsNeverBilledButFeedsLimitsEstimatesAndGaps(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 6)
                .contracts("left", Coop.member(7, 7, "2020-01-01", "2024-05-10"))
                .table("opening/items", "reference,contract_id,billing_month,amount,due_date", "K7,C7,2024-05,-800,")
                .table(
                        "opening/history",
                        "供給地点特定番号,前回検針日,検針日,使用量,請求金額",
                        reading(1, "2024-05", 100) + ",4200",
                        reading(2, "2024-05", 100) + ",4200",
                        reading(3, "2024-05", 300) + ",10800",
                        reading(4, "2024-04", 100) + ",",
                        reading(5, "2024-06", 100) + ",",
                        reading(6, "2024-06", 1) + "OO,",
                        reading(7, "2024-05", 10) + ",")
                .readings(
                        "june",
                        reading(1, "2024-05", 100),
                        june(1, 100),
                        june(2, 900),
                        june(4, 100),
                        june(5, 100),
                        june(6, 100));
        assertThat(coop.night("2024-06-11", 3).text()).contains("from 2024-04 to 2024-06. Periods: 6. Usage: 710 kWh.");
        assertThat(coop.totals()).containsExactly("202406-C1-1 4200", "202406-C4-1 4200");
        assertThat(coop.export("holds", "reason line"))
                .containsExactly(
                        "in_history 2",
                        "in_history 6",
                        "opening_in_doubt 7",
                        "unreadable_row 7",
                        "usage_above_limit 4");
        assertThat(coop.export("opening --month 2024-05", "kind rows kwh history_total"))
                .containsExactly("credit 1", "history 4 510 19200");
        assertThat(coop.export("refunds", "contract_id refund")).containsExactly("C7 800");

        correctIt(coop, kenshin);
    }

    private static void correctIt(Coop coop, Installation kenshin) {
        // 300 kWh in 30 days make 310 in 31.
        coop.run(
                "estimate C3 --period-start 2024-05-10 --reading-date 2024-06-10 --basis previous-month --reason broken",
                0);
        coop.run("holds discard C1 --reason billed", 0);
        kenshin.edit("opening/history.csv", "1OO", "100");
        coop.table(
                "opening/history2",
                COLUMNS,
                reading(1, "2024-05-01", "2024-05-09", 9) + ",",
                june(4, 100) + ",",
                june(5, 100) + ",取消",
                reading(2, "2024-05", 800) + ",");
        coop.night("2024-06-12", 3);
        assertThat(coop.totals())
                .containsExactly(
                        "202406-C1-1 4200",
                        "202406-C2-1 30600",
                        "202406-C3-1 11130",
                        "202406-C4-1 4200",
                        "202406-C5-1 4200");
        assertThat(coop.holds())
                .containsExactly(
                        "already_invoiced opening/history2.csv 3",
                        "conflicting_rows opening/history2.csv 2",
                        "in_history readings/june.csv 7");

        kenshin.on("2024-07-01").run("reconcile --month 2024-06");
        List<String> findings = Installation.read(
                        kenshin.home().resolve("out/reports/reconciliation-2024-06-records.csv"))
                .lines()
                .toList();
        assertThat(findings)
                .filteredOn(line -> line.contains("gap"))
                .singleElement()
                .asString()
                .contains(point(4), "2024-04-10", "2024-05-09");

        // The invoice that bills the old system's days again stays out of the bank file.
        kenshin.nightly("2024-07-29");
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C1 4200", "C2 30600", "C3 11130", "C5 4200");
    }
}
