package kenshin.scenario;

import static kenshin.scenario.Coop.june;
import static kenshin.scenario.Coop.member;
import static kenshin.scenario.Coop.point;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.core.Yen;

/** Invoices that should never have been. A bill of 200 kWh is 7,500 yen; {@link Coop} has the dates. */
class CancellationTest {
    private static final String REBILL = "rebill --month 2024-06 --reason corrected";
    private static final String CHARGES = "reference,contract_id,date,amount,description,taxable";

    @OnBothDatabases
    void aCancelledInvoiceLeavesEveryAccountAndComesBackOnlyWhenAsked(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 3)
                .table("rates/subsidy", "from_month,to_month,yen_per_kwh", "2024-06,2024-06,2")
                .readings("june", june(1, 200), june(2, 200), june(3, 200));
        coop.night("2024-06-10", 0);
        coop.readings("misread", june(3, 100)).night("2024-06-11", 3);

        assertThat(coop.run("cancel 202406-C1-1 --dry-run", 0).out()).contains("7,100 yen of it is open");
        cancel(coop, "202406-C1-1");
        cancel(coop, "202406-C2-1");
        assertThat(cancel(coop, "202406-C3-1")).contains("is discarded too");
        assertThat(cancel(coop, "202406-C1-1")).contains("done already");
        assertThat(coop.run("cancel 202406-C9-1 --reason slip", 2).err()).contains("no invoice 202406-C9-1");
        assertThat(trialBalance(coop))
                .containsOnlyKeys("receivable", "sales", "levy", "subsidy", "tax")
                .allSatisfy((account, yen) -> assertThat(yen).isZero());

        coop.table("rates/subsidy", "from_month,to_month,yen_per_kwh", "2024-06,2024-06,0")
                .night("2024-06-12", 0);
        coop.run(REBILL, 0);
        assertThat(coop.balances()).containsExactly("C1 0", "C2 0", "C3 0");

        cancel(coop, "202406-C1-1 --bill-again");
        cancel(coop, "202406-C1-1");
        cancel(coop, "202406-C2-1 --bill-again");
        assertThat(cancel(coop, "202406-C2-1 --bill-again")).contains("done already");
        coop.readings("again", june(3, 300)).night("2024-07-29", 0);
        assertThat(cancel(coop, "202406-C2-1 --bill-again")).contains("billed again, on 202406-C2-2");
        assertThat(coop.export("invoices", "invoice_no status"))
                .containsExactly(
                        "202406-C1-1 cancelled",
                        "202406-C2-1 cancelled",
                        "202406-C2-2 issued",
                        "202406-C3-1 cancelled",
                        "202406-C3-2 issued");
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C2 7500", "C3 10800");
        coop.run("reconcile --month 2024-06", 0);
    }

    @OnBothDatabases
    void theCreditNoteFindsTheDebtWhereverItIs(Installation kenshin) {
        Coop coop = billedForJune(kenshin, 9).payments("part", "P1,C1,2024-06-20,3000");
        coop.readings("higher", june(6, 300)).night("2024-06-20", 3);
        act(coop, "defer --to 2024-10-01 C2");
        act(coop, "instalments C3 --count 3");
        act(coop, "write-off C4");
        coop.night("2024-07-29", 3);
        // C1 has paid a part, and the rest is at the bank with C3's first part and all from C5 on.
        assertThat(cancel(coop, "202406-C1-1"))
                .contains("4,500 yen is in the bank file", "3,000 yen of it is already settled");
        cancel(coop, "202406-C2-1");
        assertThat(cancel(coop, "202406-C3-1")).contains("2,500 yen is in the bank file", "5,000 yen of it is open");
        assertThat(cancel(coop, "202406-C4-1")).contains("7,500 yen goes to lessen what was written off");
        cancel(coop, "202406-C5-1");

        coop.answer("20240805", 3, 5, 6, 7, 8).night("2024-08-07", 3);
        coop.run(REBILL, 0);
        assertThat(coop.run("cancel 202406-C6-1 --reason slip", 2).err()).contains("in its place is 202406-C6-2");
        assertThat(cancel(coop, "202406-C6-2")).contains("10,800 yen of it is open");
        coop.night("2024-08-09", 0);
        assertThat(coop.bankFile("20240819").amounts()).containsExactly("C7 7500", "C8 7500");
        coop.answer("20240819", 7, 8).night("2024-08-21", 0);
        assertThat(cancel(coop, "202406-C7-1")).contains("kenshin waive FEE-20240819-coop-C7");
        act(coop, "waive FEE-20240819-coop-C7");
        assertThat(cancel(coop, "202406-C9-1")).contains("7,500 yen of it is already settled");

        coop.night("2024-09-30", 0);
        assertThat(kenshin.bankFiles()).containsOnlyKeys("coop-20240805.txt", "coop-20240819.txt");
        assertThat(coop.balances())
                .containsExactly("C1 -7500", "C2 0", "C3 0", "C4 0", "C5 0", "C6 0", "C7 0", "C8 7720", "C9 -7500");
        assertThat(trialBalance(coop)).containsEntry("bad_debt", 0L);
        coop.run("reconcile --month 2024-06", 0);
    }

    @OnBothDatabases
    void billsOfNothingAndOfLessThanNothingAreCancelledToo(Installation kenshin) {
        // 900 + (33 - 42) a kWh: 0 for 100 kWh, and -900 for 200.
        Coop coop = Coop.of(kenshin, 2)
                .table("rates/subsidy", "from_month,to_month,yen_per_kwh", "2024-06,2024-06,42")
                .readings("june", june(1, 100), june(2, 200));
        coop.night("2024-06-10", 0);
        assertThat(coop.totals()).containsExactly("202406-C1-1 0", "202406-C2-1 -900");
        cancel(coop, "202406-C1-1");
        assertThat(cancel(coop, "202406-C2-1")).contains("favour by 900 yen");

        assertThat(trialBalance(coop))
                .allSatisfy((account, yen) -> assertThat(yen).isZero());
        assertThat(coop.export("overdue --today 2024-12-01", "contract_id")).isEmpty();
        coop.run("reconcile --month 2024-06", 0);
    }

    @OnBothDatabases
    void contractsBilledByMistakeCanBeMovedAndCancelled(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 4).readings("june", june(1, 100), june(2, 400), june(3, 100), june(4, 100));
        coop.payments("paid", "P4,C4,2024-06-10,4200").night("2024-06-10", 0);
        String header = Coop.CONTRACT_COLUMNS + ",cancelled";
        String[] fix = {
            member(1, 2, "2020-01-01", "") + ",",
            member(2, 1, "2020-01-01", "") + ",",
            member(3) + ",true",
            member(4) + ",true"
        };
        assertThat(coop.table("contracts/fix", header, fix)
                        .night("2024-06-11", 3)
                        .text())
                .contains("has been billed on the supply point " + point(1), "kenshin cancel 202406-C3-1");

        cancel(coop, "202406-C1-1 --bill-again");
        cancel(coop, "202406-C2-1 --bill-again");
        cancel(coop, "202406-C3-1");
        cancel(coop, "202406-C4-1");
        assertThat(coop.table("contracts/fix-2", header, fix[3], fix[2], fix[1], fix[0])
                        .night("2024-06-12", 3)
                        .text())
                .contains("C4 cannot be cancelled while it owes or is owed money");
        coop.table("payments/refund", "reference,contract_id,date,amount,kind", "R4,C4,2024-06-13,4200,refund")
                .night("2024-06-13", 0);
        coop.table("contracts/fix-3", header, fix[3]).night("2024-07-29", 0);

        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C1 14100", "C2 4200");
        assertThat(coop.totals()).contains("202406-C1-2 14100", "202406-C2-2 4200");
        coop.run("reconcile --month 2024-06", 0);
    }

    @OnBothDatabases
    void whatANegativeChargeHasCreditedIsNotPaidAgain(Installation kenshin) {
        Coop coop = billedForJune(kenshin, 5);
        coop.night("2024-07-29", 0);
        // C1 had left, and C2's bill was wrong: both were credited by hand and refunded. C3 never paid, and was written
        // off by hand.
        coop.answer("20240805", 3)
                .contracts(
                        "left",
                        member(1, 1, "2020-01-01", "2024-05-10"),
                        member(6, 1, "2024-05-10", ""),
                        member(3, 3, "2020-01-01", "2024-06-10"))
                .table(
                        "charges/by-hand",
                        CHARGES,
                        "X1,C1,2024-08-07,-7500,202406-C1-1,true",
                        "X2,C2,2024-08-07,-7500,取消,true",
                        "X3,C3,2024-08-07,-7500,貸倒,true",
                        "X4,C4,2024-08-07,-9000,損害賠償,false",
                        "X5,C5,2024-08-07,-500,お詫び,false")
                .night("2024-08-07", 0);
        coop.table(
                        "payments/refunds",
                        "reference,contract_id,date,amount,kind",
                        "R1,C1,2024-08-08,7500,refund",
                        "R2,C2,2024-08-08,7500,refund")
                .table("rates/levy", "from_month,to_month,yen_per_kwh", "2020-01,2026-12,1")
                .night("2024-08-08", 0);

        assertThat(coop.run(REBILL + " --dry-run", 3).text())
                .contains("kenshin reverse CHG-X1", "kenshin reverse CHG-X3");
        assertThat(coop.run(REBILL, 3).text()).contains("--despite-credit", "also keeps the negative charge CHG-X5");
        assertThat(coop.run("cancel 202406-C2-1 --reason wrong", 2).err()).contains("kenshin reverse CHG-X2");
        assertThat(coop.balances()).containsExactly("C1 0", "C2 0", "C3 0", "C4 -9000", "C5 -900", "C6 0");

        Stream.of("X1", "X2", "X3").forEach(charge -> act(coop, "reverse CHG-" + charge));
        cancel(coop, "202406-C2-1");
        act(coop, "write-off C3");
        coop.run(REBILL + " --contract C4 --despite-credit", 0);
        coop.run(REBILL, 0);
        coop.night("2024-08-29", 0);

        assertThat(coop.balances()).containsExactly("C1 0", "C2 0", "C3 0", "C4 -9400", "C5 -900", "C6 7100");
        assertThat(coop.bankFile("20240905").amounts()).containsExactly("C6 7100");
        assertThat(coop.export("refunds", "contract_id")).isEmpty();
        assertThat(trialBalance(coop)).containsEntry("bad_debt", 7_100L);
    }

    private static Coop billedForJune(Installation kenshin, int members) {
        Coop coop = Coop.of(kenshin, members)
                .readings(
                        "june",
                        IntStream.rangeClosed(1, members)
                                .mapToObj(member -> june(member, 200))
                                .toArray(String[]::new));
        coop.night("2024-06-10", 0);
        return coop;
    }

    private static String cancel(Coop coop, String arguments) {
        return act(coop, "cancel " + arguments);
    }

    private static String act(Coop coop, String command) {
        return coop.run(command + " --reason agreed", 0).text();
    }

    private static Map<String, Long> trialBalance(Coop coop) {
        return coop.kenshin().export("journal").stream()
                .collect(Collectors.toMap(
                        row -> row.get("account"),
                        row -> Yen.parse(row.get("debit"))
                                .minus(Yen.parse(row.get("credit")))
                                .wholeYen(),
                        Long::sum));
    }
}
