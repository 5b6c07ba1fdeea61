package kenshin.scenario;

import static kenshin.scenario.BankFileLifeTest.act;
import static kenshin.scenario.BankFileLifeTest.billedForJune;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

/** The bank reissues a result. Each bill is 7,500 yen and the late fee 220; {@link Coop} has the dates. */
class ReplacedResultsTest {
    @OnBothDatabases
    void aRetryThatWasHeldBackAsksOnlyThoseWhomTheNewResultFails(Installation kenshin) {
        Coop coop = billedForJune(kenshin, 2);
        coop.night("2024-07-29", 0);
        BankFile request = coop.bankFile("20240805");
        coop.answer("20240805", 1).night("2024-08-07", 0);
        assertThat(coop.bank("reissued", request.result(member -> member == 2))
                        .night("2024-08-09", 1)
                        .err())
                .contains("kenshin replace-result");

        kenshin.on("2024-08-10");
        assertThat(coop.run(replace(coop, "reissued") + " --dry-run", 0).text())
                .contains("Newly collected: 1 (7,500 yen). No longer collected: 1 (7,500 yen)");
        assertThat(coop.balances()).containsExactly("C1 7500", "C2 0");
        act(coop, replace(coop, "reissued"));
        assertThat(act(coop, replace(coop, "reissued"))).contains("done already");
        coop.run("debit --date 2024-08-19", 0);
        assertThat(coop.bankFile("20240819").amounts()).containsExactly("C2 7500");

        coop.bank("old-again", request.result(member -> member == 1).replace("\r\n", "\n"));
        assertThat(coop.answer("20240819", 2).night("2024-08-21", 0).text()).contains("has since been replaced");
        assertThat(coop.balances()).containsExactly("C1 0", "C2 7720");
        assertThat(coop.export("overdue", "contract_id since")).containsExactly("C2 2024-08-05");
        coop.run("reconcile --month 2024-06", 0);
        coop.run("reconcile --month 2024-08", 0);
    }

    @OnBothDatabases
    void aRetryThatWasWrittenIsRebuiltAfterTheNewResult(Installation kenshin) {
        Coop coop = billedForJune(kenshin, 2);
        coop.night("2024-07-29", 0);
        coop.answer("20240805", 1).night("2024-08-09", 0);
        coop.bank("reissued", coop.bankFile("20240805").result(member -> member == 2));

        assertThat(act(coop, replace(coop, "reissued"))).contains("debit --date 2024-08-19 --rebuild coop");
        act(coop, "debit --date 2024-08-19 --rebuild coop");
        coop.night("2024-08-10", 0);
        assertThat(coop.bankFile("20240819").amounts()).containsExactly("C2 7500");
        assertThat(coop.balances()).containsExactly("C1 0", "C2 7500");
    }

    @OnBothDatabases
    void feesAndLossesFollowAResultThatIsReplacedLateAndThenAgain(Installation kenshin) {
        Coop coop = billedForJune(kenshin, 7);
        coop.night("2024-07-29", 0);
        BankFile request = coop.bankFile("20240805");
        coop.answer("20240805", 1, 2, 3, 4, 6, 7).night("2024-08-09", 0);
        coop.answer("20240819", 2, 3, 4, 6, 7)
                .payments("late", "P3,C3,2024-08-21,7720")
                .night("2024-08-21", 0);
        act(coop, "write-off C4");
        act(coop, "waive FEE-20240819-coop-C7");
        List<String> byTheFirst = List.of("C1 0", "C2 7720", "C3 0", "C4 0", "C5 0", "C6 7720", "C7 7500");
        assertThat(coop.balances()).isEqualTo(byTheFirst);

        // C1's retry was collected and C3 has paid, so both have paid twice. C6 was stopped by us, so has failed but
        // once.
        coop.bank(
                "second",
                request.result(member -> member == 5 || member == 6)
                        .replace("%020d1".formatted(6), "%020d8".formatted(6)));
        act(coop, replace(coop, "second"));
        assertThat(coop.balances())
                .containsExactly("C1 -7500", "C2 0", "C3 -7720", "C4 0", "C5 7500", "C6 7500", "C7 0");
        assertThat(coop.export("debited-twice", "contract_id paid_twice")).containsExactly("C1 7500", "C3 7500");
        assertThat(badDebt(coop)).isZero();
        assertThat(coop.run("account C5", 0).out()).contains("2024-09-05");
        assertThat(coop.run("account C6", 0).out()).contains("2024-09-05");
        coop.run("reconcile --month 2024-06", 0);

        act(coop, replace(coop, "20240805"));
        assertThat(coop.balances()).isEqualTo(byTheFirst);
        assertThat(badDebt(coop)).isEqualTo(7_720);
        coop.night("2024-08-29", 0);
        assertThat(kenshin.bankFiles()).doesNotContainKey("coop-20240905.txt");
        coop.run("reconcile --month 2024-06", 0);
        coop.run("reconcile --month 2024-08", 0);
    }

    @OnBothDatabases
    void withoutARetryADebitThatFailedAfterAllCostsTheFeeUnlessItWasPaid(Installation kenshin) {
        Coop coop = billedForJune(kenshin, 4);
        kenshin.edit("tariffs/coop.yaml", "retry_day: 19, ", "");
        coop.night("2024-07-29", 0);
        coop.answer("20240805", 4).payments("early", "P2,C2,2024-08-01,7500").night("2024-08-07", 0);
        coop.bank("reissued", coop.bankFile("20240805").result(member -> member < 4));

        act(coop, replace(coop, "reissued"));
        assertThat(coop.balances()).containsExactly("C1 7720", "C2 0", "C3 7720", "C4 0");
        coop.payments("found", "P3,C3,2024-08-02,7500").night("2024-08-08", 0);
        assertThat(coop.balances()).containsExactly("C1 7720", "C2 0", "C3 0", "C4 0");
        coop.run("reconcile --month 2024-08", 0);
    }

    private static String replace(Coop coop, String name) {
        return "replace-result " + coop.kenshin().input().resolve("bank/" + name + ".txt");
    }

    private static long badDebt(Coop coop) {
        return coop.kenshin().export("journal").stream()
                .filter(row -> row.get("account").equals("bad_debt"))
                .mapToLong(row -> new BigDecimal(row.get("debit"))
                        .subtract(new BigDecimal(row.get("credit")))
                        .longValueExact())
                .sum();
    }
}
