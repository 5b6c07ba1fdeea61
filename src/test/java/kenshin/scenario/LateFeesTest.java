package kenshin.scenario;

import static kenshin.scenario.Coop.july;
import static kenshin.scenario.Coop.june;
import static kenshin.scenario.ResultForm.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

class LateFeesTest {
    /** Everyone's 7,500 yen comes back on 5 August, and again on 19 August. */
    @OnBothDatabases
    void noFeeFallsOnWhatWasPaidBeforeTheRetryOrStoppedByUs(Installation kenshin) {
        Coop coop = Coop.of(kenshin.withChunksOf(3), 10)
                .readings(
                        "june",
                        IntStream.rangeClosed(1, 10)
                                .mapToObj(member -> june(member, 200))
                                .toArray(String[]::new));
        coop.night("2024-07-29", 0);
        coop.bank("first", PLAIN.answer(coop.bankFile("20240805"), member -> true, member -> member == 8 ? '8' : '1'));
        coop.night("2024-08-09", 0);
        coop.payments("early", "P1,C1,2024-08-12,7500", "P4,C4,2024-08-12,3000", "P5,C5,2024-08-12,7499")
                .night("2024-08-13", 0);

        coop.bank("retry", PLAIN.answer(coop.bankFile("20240819"), member -> true, member -> member == 7 ? '8' : '3'))
                .payments("same-night", "P2,C2,2024-08-18,7500", "P6,C6,2024-08-19,7500", "P9,C9,2024-08-20,7720");
        assertThat(coop.night("2024-08-20", 0).out()).contains("Contract C2 had paid before the debit of 2024-08-19");
        coop.payments(
                        "later",
                        "P3,C3,2024-08-16,7500",
                        "Q4,C4,2024-08-15,4500",
                        "Q5,C5,2024-08-21,1",
                        "Q9,C9,2024-08-01,7500",
                        "Q2,C2,2024-08-02,5")
                .night("2024-08-29", 0);

        assertThat(coop.balances())
                .containsExactlyInAnyOrder(
                        "C1 0",
                        "C2 -5",
                        "C3 0",
                        "C4 0",
                        "C5 220",
                        "C6 220",
                        "C7 7500",
                        "C8 7500",
                        "C9 -7720",
                        "C10 7720");
        assertThat(coop.export("journal", "entry_id account debit credit"))
                .noneMatch(row -> row.matches(".*FEE.*-C[178] .*"))
                .anyMatch(row -> row.startsWith("FEE-20240819-coop-C3 receivable 220"))
                .anyMatch(row -> row.startsWith("CN-FEE-20240819-coop-C3 other_income 220"));

        // C7 had failed once before we stopped its retry; C8 had not, and so still has one.
        assertThat(coop.bankFile("20240905").amounts()).containsExactly("C7 7500", "C8 7500");
        coop.answer("20240905", 7, 8).night("2024-09-11", 0);
        assertThat(coop.bankFile("20240919").amounts()).containsExactly("C8 7500");
        assertThat(coop.balances()).contains("C7 7720", "C8 7500");
        coop.run("reconcile --month 2024-08", 0);
    }

    @OnBothDatabases
    void aPaymentCountsThoughItWentToTheNextBillWhileTheResultWasAwaited(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 3)
                .readings("both", june(1, 200), june(2, 200), june(3, 200), july(1, 300), july(2, 300));
        kenshin.edit("tariffs/coop.yaml", "retry_day: 19, ", "");
        coop.night("2024-07-29", 0);
        coop.payments("paid", "P1,C1,2024-08-01,7500", "P2,C2,2024-08-01,7000").night("2024-08-29", 0);
        assertThat(coop.bankFile("20240905").amounts()).containsExactly("C1 3300", "C2 3800");

        coop.answer("20240805", 1, 2, 3)
                .payments("found", "P3,C3,2024-08-02,7500")
                .night("2024-08-30", 0);

        assertThat(coop.balances()).containsExactly("C1 10800", "C2 11520", "C3 0");
    }
}
