package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import org.junit.jupiter.api.Test;

/** The mistakes that can be made in going live, and the way out of each. {@link Coop} has the dates and the prices. */
class GoLiveTest {
    @OnBothDatabases
    void aWrongMonthAndMoneyPostedInTheTrialHaveAWayOut(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 2)
                .readings("both", Coop.june(1, 100), Coop.june(2, 100), Coop.july(1, 200), Coop.july(2, 200))
                .payments("old", "P1,C1,2024-07-01,1000")
                .table("charges/old", "reference,contract_id,date,amount,description", "K1,C2,2024-07-01,550,工事費");
        coop.run("trial --reason parallel", 0);
        coop.night("2024-08-06", 0);

        assertThat(coop.run("go-live --month 2025-07 --reason slip", 2).err()).contains("months ahead");
        assertThat(coop.run("go-live --month 2024-06 --reason slip", 2).err())
                .contains("Bills: 2, 8,400 yen", "--past-cut-off");
        assertThat(coop.run("go-live --month 2024-08 --reason slip", 2).err()).contains("Entries: 2, adding -450 yen");
        coop.run("go-live --month 2024-08 --other-entries reverse --reason slip", 0);
        assertThat(coop.balances()).containsExactly("C1 0", "C2 0");

        assertThat(coop.run("go-live --month 2024-06 --reason slip", 2).err())
                .contains("2024-06 was left to the old system");
        coop.run("trial --reason not-yet", 0);
        assertThat(coop.run("go-live --month 2024-07 --reason right", 0).out())
                .contains("cancelled: 2.", "Gaps: 0. Overlaps: 0.");
        coop.night("2024-08-29", 0);
        assertThat(coop.bankFile("20240905").amounts()).containsExactly("C1 7500", "C2 7500");
        assertThat(coop.export("audit", "action")).contains("trial", "go-live", "reverse");
        coop.run("reconcile --month 2024-07", 0);
        coop.run("reconcile --month 2024-08", 0);
    }

    @OnBothDatabases
    void aNewHomeHoldsAReadingOfAnEarlierMonth(Installation kenshin) {
        kenshin.on("2024-07-10").run("go-live --month 2024-07 --reason start").expect(0);
        Coop coop = Coop.of(kenshin, 2)
                .readings("both", Coop.june(1, 100), Coop.june(2, 100), Coop.july(1, 200), Coop.july(2, 200));
        coop.night("2024-07-10", 3);
        assertThat(coop.export("holds", "reason line")).containsExactly("before_first_month 2", "before_first_month 3");

        coop.run("holds discard C1 --reason billed-there", 0);
        coop.run("holds release C2 --reason never-billed", 0);
        coop.run("bill", 0);
        coop.run("rebill --month 2024-06 --reason again", 0);
        assertThat(coop.totals()).containsExactly("202406-C2-1 4200", "202407-C1-1 7500", "202407-C2-1 7500");
    }

    @OnBothDatabases
    void aMonthThatNobodyCollectedIsDebitedOnceOnTheNextDate(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 2).readings("june", Coop.june(1, 100), Coop.june(2, 100));
        coop.run("trial --reason parallel", 0);
        coop.night("2024-06-10", 0);
        coop.payments("new", "P1,C1,2024-08-01,1000")
                .table(
                        "opening/items",
                        "reference,contract_id,billing_month,amount,due_date,debit_date",
                        "A2,C2,2024-06,4100,2024-09-05,2024-09-05")
                .night("2024-08-06", 0);

        assertThat(coop.run("go-live --month 2024-06 --reason late", 2).text()).contains("kenshin cancel 202406-C2-1");
        coop.run("cancel 202406-C2-1 --reason twice", 0);
        coop.run("go-live --month 2024-06 --past-cut-off --other-entries keep --reason late", 0);
        coop.night("2024-08-29", 0);
        assertThat(coop.bankFile("20240905").amounts()).containsExactly("C1 3200", "C2 4100");
    }

    @OnBothDatabases
    void aRejectedRowThatSaysTheOldSystemBilledTheFirstMonthStopsIt(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 3)
                .readings("all", Coop.june(3, 100), Coop.july(1, 200), Coop.july(2, 200), Coop.july(3, 200));
        coop.run("trial --reason parallel", 0);
        coop.night("2024-07-10", 0);
        coop.table("opening/history", Coop.READING_COLUMNS, Coop.july(1, 200), Coop.june(3, 100))
                .table(
                        "opening/items",
                        "reference,contract_id,billing_month,amount,due_date,debit_date",
                        "A2,C2,2024-07,7500,2024-09-05,2024-09-06")
                .night("2024-08-06", 3);

        assertThat(coop.run("go-live --month 2024-07 --reason early", 2).text())
                .contains(
                        "kenshin cancel 202407-C1-1",
                        "opening/history.csv:2",
                        "kenshin cancel 202407-C2-1",
                        "opening/items.csv:2")
                .doesNotContain("cancel 202407-C3-1");
        coop.run("cancel 202407-C1-1 --reason billed-there", 0);
        String item = kenshin.export("holds").stream()
                .filter(row -> row.containsValue("opening/items.csv"))
                .findFirst()
                .orElseThrow()
                .get("id");
        coop.run("holds discard " + item + " --reason not-billed-there", 0);
        assertThat(coop.run("go-live --month 2024-07 --reason approved", 0).out())
                .contains("Rejected rows of opening/: 2.");
        coop.table("opening/history-again", Coop.READING_COLUMNS, Coop.june(3, 100), Coop.july(1, 200))
                .run("import --input INPUT", 0);
        coop.run("debit --date 2024-09-05", 0);
        assertThat(coop.bankFile("20240905").amounts()).containsExactly("C2 7500", "C3 7500");
    }

    @Test
    void aTrialOutlastsABackupAndItsPeaksOutlastTheTrial() throws IOException {
        try (Installation kenshin = new Installation(DatabaseKind.H2)) {
            Coop coop = Coop.of(kenshin, 1)
                    .contracts("all", Coop.member(1, 1, "2024-05-10", "").replace("flat,30A", "peak,"));
            kenshin.edit(
                            "tariffs/coop.yaml",
                            "plans:",
                            "plans:\n  peak: {name: 実量, area: tokyo, versions: [{from: 2020-01, basic: {per_kw: 100, peak_demand: true}, tiers: [{price: 30}]}]}")
                    .write(
                            "readings/june-half-hours.csv",
                            HalfHourFiles.COLUMNS,
                            String.join("\n", HalfHourFiles.days(Coop.point(1), LocalDate.of(2024, 5, 10), 31, "1")));
            coop.run("trial --reason parallel", 0);
            coop.readings("june", Coop.june(1, 31 * 48)).night("2024-06-10", 0);

            Path backup = kenshin.root().resolve("backup.zip");
            coop.run("backup " + backup, 0);
            kenshin.variables()
                    .put("KENSHIN_HOME", kenshin.root().resolve("restored").toString());
            coop.run("restore --bank-files-checked " + backup, 0);
            coop.run("debit --date 2024-08-05", 2);

            // July's own peak is 1 kW, and June's was 2.
            coop.run("go-live --month 2024-07 --reason approved", 0);
            kenshin.write(
                    "readings/july-half-hours.csv",
                    HalfHourFiles.COLUMNS,
                    String.join("\n", HalfHourFiles.days(Coop.point(1), LocalDate.of(2024, 6, 10), 30, "0.5")));
            coop.readings("july", Coop.july(1, 30 * 24)).night("2024-07-10", 0);
            assertThat(coop.export("invoices --month 2024-07", "status basic")).containsExactly("issued 200");
        }
    }
}
