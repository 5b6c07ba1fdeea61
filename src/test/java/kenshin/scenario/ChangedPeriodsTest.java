package kenshin.scenario;

import static kenshin.scenario.Coop.july;
import static kenshin.scenario.Coop.june;
import static kenshin.scenario.Coop.member;
import static kenshin.scenario.Coop.point;
import static kenshin.scenario.Coop.reading;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.util.List;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.nightly.Workspace;
import kenshin.store.Database;

/** Months in two rows, reading dates that moved, and wrong names. A whole month is 900 yen and 33 for each kWh. */
class ChangedPeriodsTest {
    private static final String REBILL = "rebill --month 2024-06 --reason corrected";
    private static final String WITH_MONTH = Coop.READING_COLUMNS + ",billing_month";

    @OnBothDatabases
    void theRowsOfAMeterExchangeAreBilledAsOneInWhateverOrderTheyCome(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 5).readings("early", oldMeter(2, 130));
        coop.night("2024-05-26", 3);
        assertThat(coop.export("holds", "remedy").get(0)).contains("billed when the rest arrives");
        coop.readings(
                        "june",
                        oldMeter(1, 130),
                        newMeter(1),
                        newMeter(2),
                        newMeter(3),
                        reading(4, "2024-05-10", "2024-06-03", 200),
                        oldMeter(5, 130),
                        newMeter(5))
                .run("import --input INPUT --today 2024-06-10", 0);
        coop.run("bill --reading-date 2024-06-10 --today 2024-06-10", 0);
        coop.night("2024-06-10", 0);
        assertThat(standing(coop)).contains("202406-C1-1 2024-05-10 270 9810", "202406-C2-1 2024-05-10 270 9810");

        // C1's rows come again, C2's old meter was misread, and the other halves of C3 and C4 are late.
        coop.readings(
                        "late",
                        oldMeter(1, 130),
                        newMeter(1),
                        oldMeter(2, 100),
                        oldMeter(3, 130),
                        reading(4, "2024-06-03", "2024-06-10", 70))
                .night("2024-06-11", 3);
        assertThat(coop.export("holds", "reason"))
                .containsExactly("awaiting_rebill", "awaiting_rebill", "overlaps_billed");
        assertThat(coop.export("holds", "message").get(0)).contains("kenshin rebill --month 2024-06 --contract C3");
        coop.run(REBILL + " --contract C3", 0);
        coop.run(REBILL, 0);
        coop.run("cancel 202406-C5-1 --reason slip", 0);
        coop.run("reconcile --month 2024-05", 0);
        coop.run("cancel 202406-C5-1 --bill-again --reason slip", 0);
        coop.night("2024-06-12", 0);
        assertThat(standing(coop))
                .containsExactly(
                        "202406-C1-1 2024-05-10 270 9810",
                        "202406-C2-2 2024-05-10 240 8820",
                        "202406-C3-2 2024-05-10 270 9810",
                        "202406-C4-2 2024-05-10 270 9810",
                        "202406-C5-2 2024-05-10 270 9810");

        coop.readings("whole", june(1, 200)).night("2024-06-13", 3);
        coop.run(REBILL, 0);
        coop.night("2024-07-29", 0);
        assertThat(coop.bankFile("20240805").amounts())
                .containsExactly("C1 7500", "C2 8820", "C3 9810", "C4 9810", "C5 9810");
        coop.run("reconcile --month 2024-05", 0);
        coop.run("reconcile --month 2024-06", 0);

        assertThatDamageIsFound(coop);
    }

    private static void assertThatDamageIsFound(Coop coop) {
        try (Workspace books = Workspace.toRead(coop.kenshin().storage(), Clock.systemUTC())) {
            books.get(Database.class)
                    .update(
                            "update reading set watt_hours = 1000 where supply_point = ? and reading_date = date '2024-05-25'",
                            point(3));
            books.get(Database.class)
                    .update("update retired_reading set outcome = 'joined' where outcome = 'superseded'");
        }
        assertThat(coop.run("reconcile --month 2024-06", 1).text()).contains("202406-C3-2");
        assertThat(coop.run("reconcile --month 2024-05", 1).text()).contains("has no invoice");
    }

    @OnBothDatabases
    void neighbouringPeriodsAreCorrectedTogetherOrNotAtAll(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 3)
                .readings("both", june(1, 200), july(1, 200), june(2, 200), july(2, 200), june(3, 200), july(3, 200));
        coop.night("2024-07-10", 0);
        coop.readings(
                        "moved",
                        reading(1, "2024-05-10", "2024-06-12", 220),
                        reading(1, "2024-06-12", "2024-07-10", 180),
                        reading(2, "2024-05-10", "2024-06-12", 220),
                        reading(3, "2024-05-10", "2024-07-10", 400))
                .night("2024-07-11", 3);

        assertThat(coop.run(REBILL, 3).text())
                .contains("corrected reading of that other period", "with its billing_month");
        assertThat(standing(coop))
                .contains(
                        "202406-C1-2 2024-05-10 220 8160",
                        "202407-C1-2 2024-06-12 180 6840",
                        "202406-C2-1 2024-05-10 200 7500",
                        "202406-C3-1 2024-05-10 200 7500");

        coop.table(
                        "readings/rest",
                        WITH_MONTH,
                        reading(2, "2024-06-12", "2024-07-10", 180) + ",",
                        reading(3, "2024-05-10", "2024-07-10", 400) + ",2024-07")
                .night("2024-07-12", 3);
        assertThat(coop.run("rebill --month 2024-07 --reason corrected", 0).text())
                .contains("since 202407-C3-2 covers its days");
        assertThat(coop.export("invoices", "invoice_no status replaced_by"))
                .contains("202406-C3-1 replaced 202407-C3-2", "202407-C3-1 replaced 202407-C3-2");
        // The 61 days pay 900 × 61/30 = 1,830, and 400 × 33.
        assertThat(coop.balances()).containsExactly("C1 15000", "C2 15000", "C3 15030");

        coop.run("cancel 202407-C3-2 --reason wrong", 0);
        coop.night("2024-07-29", 0);
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C1 8160", "C2 8160");
        coop.run("reconcile --month 2024-06", 0);
        coop.run("reconcile --month 2024-07", 0);
    }

    @OnBothDatabases
    void aWrongNameIsReissuedAndMovesNoMoney(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 3).readings("june", june(1, 200), june(2, 200), june(3, 200));
        coop.night("2024-06-10", 0);
        coop.contracts(
                        "names",
                        member(1).replace("太郎", "太朗"),
                        member(2, 2, "2024-07-01", "").replace("見本", "新姓"))
                .night("2024-07-29", 0);

        assertThat(coop.run(REBILL + " --contract C1", 0).text()).contains("add --reissue");
        assertThat(coop.run(REBILL + " --reissue --dry-run", 0).out()).contains("It goes to 見本 太朗, instead of 見本 太郎");
        coop.run(REBILL + " --reissue", 0);
        coop.run(REBILL + " --reissue", 0);
        coop.answer("20240805").night("2024-08-29", 0);

        assertThat(coop.export("invoices", "invoice_no status name"))
                .containsExactly(
                        "202406-C1-1 replaced 見本 太郎",
                        "202406-C1-2 issued 見本 太朗",
                        "202406-C2-1 issued 見本 太郎",
                        "202406-C3-1 issued 見本 太郎");
        assertThat(coop.balances()).containsExactly("C1 0", "C2 0", "C3 0");
        assertThat(kenshin.bankFiles()).hasSize(1);
    }

    private static String oldMeter(int member, long kwh) {
        return reading(member, "2024-05-10", "2024-05-25", kwh);
    }

    private static String newMeter(int member) {
        return reading(member, "2024-05-25", "2024-06-10", 140);
    }

    private static List<String> standing(Coop coop) {
        return Coop.cells(
                coop.kenshin().export("invoices").stream()
                        .filter(row -> row.get("status").equals("issued"))
                        .toList(),
                "invoice_no period_start kwh total");
    }
}
