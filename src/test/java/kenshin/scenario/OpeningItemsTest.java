package kenshin.scenario;

import static kenshin.scenario.Coop.june;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

/** The old system's bills and credits. The move is on 22 July 2024; {@link Coop} has the dates and the prices. */
class OpeningItemsTest {
    private static final String COLUMNS = "reference,contract_id,billing_month,amount,due_date,debit_date,retry";

    @OnBothDatabases
    void oldBillsAreDebitedRetriedAndAgedAndAreNoIncome(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 6)
                .table(
                        "opening/items",
                        "請求番号,お客様番号,請求月,入金額,未収金額,支払期日,振替日,再振替",
                        "001,C1,2024年6月,500,\"7,500\",2024/8/5,2024/8/5,",
                        "002,C2,2024-05,0,3000,2024-07-05,2024-08-05,あり",
                        "003,C3,2024-05,0,4000,2024-07-05,2024-08-19,",
                        "004,C4,2024-03,0,5000,2024-05-07,,",
                        "005,C5,2024-05,0,-1200,,,",
                        "006,C6,2024-06,0,6000,2024-08-05,2024-08-05,")
                .readings("june", june(5, 100));
        String totals =
                "Unpaid bills: 5, 25,500 yen (2 by debit, 2 on their retry, 1 by transfer). Credits: 1, 1,200 yen. Balance: 24,300 yen.";
        assertThat(kenshin.on("2024-07-22").run("check --input INPUT").expect(0).text())
                .contains(totals);

        // A night that dies between the load and the admission posts each row once.
        assertThat(kenshin.withChunksOf(2)
                        .failingBefore("Admitting opening/items.csv")
                        .nightly("2024-07-22")
                        .exitCode())
                .isNotZero();
        assertThat(coop.night("2024-07-22", 0).text()).contains(totals);
        assertThat(coop.export("opening", "kind billing_month rows amount"))
                .containsExactly(
                        "by_transfer 2024-03 1 5000",
                        "credit 2024-05 1 -1200",
                        "retry 2024-05 2 7000",
                        "by_debit 2024-06 2 13500");
        assertThat(coop.export("journal", "kind account"))
                .filteredOn(line -> line.startsWith("opening"))
                .containsOnly("opening receivable", "opening opening");
        assertThat(coop.export("overdue", "contract_id overdue since"))
                .containsExactly("C2 3000 2024-07-05", "C3 4000 2024-07-05", "C4 5000 2024-05-07");

        // C5's June is 900 + 100 × 33, less its credit.
        coop.night("2024-07-29", 0);
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C1 7500", "C2 3000", "C5 3000", "C6 6000");
        coop.answer("20240805", 2, 6).night("2024-08-09", 0);
        assertThat(coop.bankFile("20240819").amounts()).containsExactly("C3 4000", "C6 6000");

        // The file comes again from Excel, without its zeros and after its dates have closed.
        coop.table("opening/items-again", COLUMNS, "1,C1,2024-06,7500,2024-08-05,2024-08-05,")
                .answer("20240819", 3)
                .night("2024-08-29", 0);
        assertThat(kenshin.bankFiles()).hasSize(2);
        assertThat(coop.balances()).containsExactly("C1 0", "C2 3220", "C3 4220", "C4 5000", "C5 0", "C6 0");
        assertThat(coop.export("overdue --as-of 2024-08-10", "contract_id overdue since"))
                .containsExactly(
                        "C2 3000 2024-07-05", "C3 4000 2024-07-05", "C4 5000 2024-05-07", "C6 6000 2024-08-05");

        actOnThem(coop);
    }

    private static void actOnThem(Coop coop) {
        coop.run("write-off C4 --item 004 --reason gone", 0);
        coop.run("instalments C2 --count 2 --reason agreed", 0);
        coop.run("defer --to 2024-10-01 C3 --reason agreed", 0);
        coop.run("reverse DD-20240805-coop-C1 --reason returned", 0);
        assertThat(coop.export("overdue", "contract_id overdue since")).containsExactly("C1 7500 2024-08-05");
        coop.run("debit --date 2024-09-05", 0);
        assertThat(coop.bankFile("20240905").amounts()).containsExactly("C1 7500", "C2 1610");
        coop.run("reconcile --month 2024-08", 0);
        coop.run("reconcile --month 2024-07", 0);

        coop.kenshin().tamper("delete from opening_item where reference = '005'");
        assertThat(coop.kenshin().run("reconcile --month 2024-07").text()).contains("OPN-005", "that no file brought");
    }

    @OnBothDatabases
    void aWrongRowHasAWayOutAndNoMonthIsBilledTwice(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 8).readings("june", june(1, 100), june(2, 100));
        coop.night("2024-07-19", 0);
        coop.table(
                        "opening/items",
                        COLUMNS,
                        "A1,C1,2024-06,4100,2024-08-05,2024-08-05,",
                        "A3,C3,2024-06,4100,2024-08-05,2024-08-05,",
                        "A4,C4,2024-06,220,2024-08-05,,",
                        "A5,C5,2024-06,4100,2024-08-05,2024-08-06,",
                        "A6,C6,2024-05,4100,2024-07-05,2024-07-19,true",
                        "A7,C7,2024-05,41000,2024-08-05,2024-08-05,",
                        "A8,C8,2024-06,4100,2024-08-05,2024-08-05,")
                .readings("late", june(3, 100), june(4, 100), june(5, 100), june(8, 100));
        assertThat(coop.night("2024-07-22", 3).text())
                .contains("kenshin cancel 202406-C1-1", "(2024-08-05, 2024-08-19, 2024-09-05)");
        assertThat(coop.export("holds", "reason line"))
                .containsExactly(
                        "already_invoiced 2",
                        "debit_date_not_open 5",
                        "debit_date_not_open 6",
                        "old_bill_for_month 2",
                        "old_bill_for_month 3",
                        "old_bill_for_month 5",
                        "opening_in_doubt 4");

        followTheRemedies(coop, kenshin);
    }

    private static void followTheRemedies(Coop coop, Installation kenshin) {
        coop.run("cancel 202406-C1-1 --reason twice", 0);
        coop.run("holds discard C3 --reason twice", 0);
        coop.run("holds discard C5 --reason twice", 0);
        coop.run("holds release C4 --reason fee", 0);
        coop.run("reverse A8 --reason never-issued", 0);
        assertThat(coop.run("reverse REV-OPN-A8 --reason slip", 2).text()).contains("under a new reference");
        kenshin.edit("opening/items.csv", "2024-08-06", "2024-08-05")
                .edit("opening/items.csv", "2024-07-19", "2024-08-05")
                .edit("opening/items.csv", "41000", "4100");
        coop.table("opening/items2", COLUMNS, "B3,C3,2024-06,4100,2024-08-05,2024-08-05,");
        assertThat(coop.night("2024-07-23", 3).text()).contains("kenshin reverse OPN-A7", "kenshin reverse OPN-A3");

        coop.run("reverse OPN-A7 --reason typo", 0);
        Path handedBack = kenshin.home().resolve("out/reports/rejected");
        for (File copy : handedBack.toFile().listFiles()) {
            if (Installation.read(copy.toPath()).contains("A7")) {
                kenshin.copy(copy.toPath(), "opening/" + copy.getName());
            }
        }
        coop.run("holds discard " + coop.export("holds", "id").get(1) + " --reason twice", 0);
        coop.table(
                        "opening/items3",
                        "reference,contract_id,billing_month,amount,due_date,引落予定日",
                        "C,C2,2024-04,100,2024-08-05,2024-08-05")
                .readings("july", Coop.july(2, 100));
        assertThat(kenshin.nightly("2024-07-29").text()).contains("looks like debit_date");
        assertThat(kenshin.bankFiles()).isEmpty();
        assertThat(coop.holds()).contains("opening_in_doubt readings/july.csv 2");

        coop.remove("opening/items3.csv").night("2024-07-29", 0);
        assertThat(coop.bankFile("20240805").amounts())
                .containsExactly(
                        "C1 4100", "C2 4200", "C3 4100", "C4 4200", "C5 4100", "C6 4100", "C7 4100", "C8 4200");
        assertThat(coop.run("rebill --month 2024-06 --reason again", 0).text()).doesNotContain("old system");
        coop.run("reconcile --month 2024-07", 0);
    }
}
