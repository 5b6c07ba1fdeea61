package kenshin.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kenshin.scenario.Coop.july;
import static kenshin.scenario.Coop.june;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.core.Yen;

/** The desk's acts on what members owe and have paid. A bill of 200 kWh is 7,500 yen; {@link Coop} has the dates. */
class MoneyActsTest {
    private static final String PAYMENTS = "reference,contract_id,date,amount,kind";

    @OnBothDatabases
    void aWriteOffTakesCorrectionsAndPaymentsBeforeAnythingIsRefunded(Installation kenshin) {
        Coop coop = billedForJune(kenshin, 4);
        for (int member = 1; member <= 4; member++) {
            act(coop, "write-off C" + member);
        }
        assertThat(act(coop, "write-off C1")).contains("done already");

        coop.readings("corrected", june(1, 100), june(4, 300))
                .payments("late", "P2,C2,2024-06-20,3000", "P3,C3,2024-06-20,8000")
                .night("2024-06-20", 3);
        coop.run("rebill --month 2024-06 --reason misread", 0);

        // C1's loss falls to the corrected 4,200 and C2's to 4,500. C3 has paid 500 too much, and C4 owes 3,300 more.
        assertThat(coop.balances()).containsExactly("C1 0", "C2 0", "C3 -500", "C4 3300");
        assertThat(badDebt(coop)).isEqualTo(4_200 + 4_500 + 7_500);

        act(coop, "reverse P3");
        act(coop, "reverse WO-202406-C2-1");
        assertThat(coop.balances()).containsExactly("C1 0", "C2 4500", "C3 0", "C4 3300");
        assertThat(badDebt(coop)).isEqualTo(4_200 + 7_500 + 7_500);
        coop.night("2024-07-29", 0);
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C2 4500", "C4 3300");
    }

    @OnBothDatabases
    void aReversedPaymentLeavesTheBillInDirectDebitWithItsOwnDueDate(Installation kenshin) {
        Coop coop = billedForJune(kenshin, 5);
        coop.payments(
                        "wrong",
                        "P1,C1,2024-07-20,7500",
                        "P2,C2,2024-07-20,7500",
                        "P3,C3,2024-07-20,2000",
                        "P4,C4,2024-07-20,7500")
                .night("2024-07-20", 0);
        act(coop, "reverse P1");
        act(coop, "reverse P4 --to C5");
        assertThat(act(coop, "reverse P4 --to C5")).contains("done already");
        coop.night("2024-07-29", 0);
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C1 7500", "C3 5500", "C4 7500");

        assertThat(coop.run("reverse P2 --dry-run", 0).out())
                .contains("202406-C2-1: 7,500 yen is open again, due on 2024-08-05; to be debited on 2024-09-05");
        act(coop, "reverse P2");
        assertThat(act(coop, "reverse P3")).contains("is in a bank file whose result is awaited");
        assertThat(act(coop, "reverse P3")).contains("done already");
        coop.answer("20240805").night("2024-08-07", 0);
        act(coop, "reverse DD-20240805-coop-C1");

        assertThat(coop.export("overdue", "contract_id overdue since")).containsExactly("C1 7500 2024-08-05");
        coop.night("2024-08-29", 0);
        assertThat(coop.bankFile("20240905").amounts()).containsExactly("C1 7500", "C2 7500", "C3 2000");
        assertThat(coop.balances()).containsExactly("C1 7500", "C2 7500", "C3 2000", "C4 0", "C5 0");
    }

    @OnBothDatabases
    void aWaiverTakesBackItsOwnChargeAndARefundNeedsACredit(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 2)
                .table(
                        "charges/works",
                        "reference,contract_id,date,amount,description,taxable",
                        "OLD,C1,2024-06-01,5000,工事,true",
                        "NEW,C1,2024-06-09,1100,工事,true",
                        "PAID,C2,2024-06-01,2200,工事,true")
                .payments("paid", "P,C2,2024-06-05,2200");
        coop.night("2024-06-10", 0);
        act(coop, "waive NEW");
        assertThat(act(coop, "waive CHG-PAID")).contains("2,200 yen of it is already settled");
        assertThat(act(coop, "reverse NEW")).contains("done already");
        assertThat(coop.run("waive P --reason slip", 2).err()).contains("kenshin reverse");

        coop.table("payments/refunds", PAYMENTS, "R1,C2,2024-06-11,2000,refund", "R2,C2,2024-06-11,201,refund");
        assertThat(coop.night("2024-06-11", 3).text())
                .contains(
                        "payments/refunds.csv:3: The refund of 201 yen is more than the credit of C2, which is 200 yen");
        assertThat(coop.balances()).containsExactly("C1 5000", "C2 -200");
        assertThat(coop.export("overdue --today 2024-07-15", "contract_id overdue since"))
                .containsExactly("C1 5000 2024-07-01");

        act(coop, "reverse CN-CHG-NEW");
        act(coop, "reverse R1");
        assertThat(coop.balances()).containsExactly("C1 6100", "C2 -2200");
        act(coop, "waive NEW");
        assertThat(coop.balances()).containsExactly("C1 5000", "C2 -2200");
    }

    @OnBothDatabases
    void deferredBillsWaitInDirectDebitEvenIfTheyWereInAFile(Installation kenshin) throws IOException {
        Coop coop = billedForJune(kenshin, 4);
        Path list = Files.writeString(kenshin.root().resolve("flood.txt"), "C1\r\nＣ２\r\n", UTF_8);
        act(coop, "defer --to 2024-10-01 --list " + list);
        assertThat(act(coop, "defer --to 2024-10-01 C1")).contains("done already");
        assertThat(coop.run("defer --to 2024-10-01 C3 C9 --reason flood", 2).err())
                .contains("C9");
        coop.readings("corrected", june(2, 300)).night("2024-07-29", 3);
        coop.run("rebill --month 2024-06 --reason misread", 0);
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C3 7500", "C4 7500");

        assertThat(act(coop, "defer --to 2024-10-01 C3")).contains("is in the bank file of 2024-08-05");
        coop.answer("20240805", 3).night("2024-08-09", 0);
        coop.night("2024-08-29", 0);
        coop.night("2024-09-30", 0);

        assertThat(coop.export("overdue", "contract_id")).isEmpty();
        assertThat(kenshin.bankFiles()).containsOnlyKeys("coop-20240805.txt", "coop-20241007.txt");
        assertThat(coop.bankFile("20241007").amounts()).containsExactly("C1 7500", "C2 10800", "C3 7500");
    }

    @OnBothDatabases
    void instalmentsAddUpAndOutlastACorrection(Installation kenshin) {
        Coop coop = billedForJune(kenshin, 2).readings("july", july(1, 101));
        coop.night("2024-07-10", 0);

        // 7,500 + 4,233 = 11,733, which is 2,933 four times and one yen.
        assertThat(act(coop, "instalments C1 --count 4")).contains("2024-08-05: 2,934 yen", "2024-11-05: 2,933 yen");
        assertThat(act(coop, "instalments C1 --count 4")).contains("done already");
        act(coop, "instalments C2 --count 3");
        coop.readings("corrected", june(2, 150)).night("2024-07-11", 3);
        coop.run("rebill --month 2024-06 --reason misread", 0);

        // C2's bill falls by 1,650 yen, which comes off the last part.
        coop.night("2024-07-29", 0);
        coop.answer("20240805").night("2024-08-29", 0);
        coop.answer("20240905").night("2024-09-30", 0);
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C1 2934", "C2 2500");
        assertThat(coop.bankFile("20240905").amounts()).containsExactly("C1 2933", "C2 2500");
        assertThat(coop.bankFile("20241007").amounts()).containsExactly("C1 2933", "C2 850");
    }

    @OnBothDatabases
    void aPastDayIsToldAsItWasAndAClosedMonthTakesNothing(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 4).readings("june", june(1, 200), june(2, 200), june(3, 200), june(4, 200));
        kenshin.edit("contracts/all.csv", ",debit,", ",transfer,");
        coop.night("2024-06-10", 0);
        coop.payments("august", "P2,C2,2024-08-31,7500")
                .readings("corrected", june(4, 100))
                .night("2024-09-01", 3);
        coop.run("rebill --month 2024-06 --reason misread", 0);
        coop.payments("september", "P1,C1,2024-09-10,7500").night("2024-09-11", 0);
        act(coop, "instalments C3 --count 2");

        for (String day : List.of("--as-of 2024-08-31", "--today 2024-08-31")) {
            assertThat(coop.export("balances " + day, "contract_id balance"))
                    .containsExactly("C1 7500", "C2 0", "C3 7500", "C4 7500");
            assertThat(coop.export("overdue " + day, "contract_id overdue since"))
                    .containsExactly("C1 7500 2024-08-05", "C3 7500 2024-08-05", "C4 7500 2024-08-05");
        }
        assertThat(coop.export("overdue", "contract_id overdue")).containsExactly("C4 4200");

        assertThat(coop.run("close --month 2024-09 --reason audit", 2).err()).contains("before it is over");
        act(coop, "close --month 2024-08");
        assertThat(act(coop, "close --month 2024-08")).contains("done already");
        coop.payments("forgotten", "P4,C4,2024-07-30,100");
        assertThat(coop.run("import --input INPUT --today 2024-07-31", 2).err())
                .contains("kenshin reopen --month 2024-08");
        coop.run("write-off C4 --reason gone --today 2024-08-31", 2);
        act(coop, "reopen --month 2024-08");
        coop.run("import --input INPUT --today 2024-07-31", 0);
        assertThat(coop.export("audit", "action subject")).contains("close 2024-08", "reopen 2024-08");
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

    private static String act(Coop coop, String command) {
        return coop.run(command + " --reason agreed", 0).text();
    }

    private static long badDebt(Coop coop) {
        return coop.kenshin().export("journal").stream()
                .filter(row -> row.get("account").equals("bad_debt"))
                .mapToLong(row -> Yen.parse(row.get("debit"))
                        .minus(Yen.parse(row.get("credit")))
                        .wholeYen())
                .sum();
    }
}
