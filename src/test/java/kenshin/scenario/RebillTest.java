package kenshin.scenario;

import static kenshin.scenario.Coop.july;
import static kenshin.scenario.Coop.june;
import static kenshin.scenario.Coop.member;
import static kenshin.scenario.Coop.reading;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

class RebillTest {
    private static final String REBILL = "rebill --month 2024-06 --reason misread";

    @OnBothDatabases
    void beforeTheFileIsReleasedTheNewAmountGoesIntoIt(Installation kenshin) {
        Coop coop = Coop.of(kenshin.withChunksOf(2), 3).readings("a", june(1, 200), june(2, 200), june(3, 200));
        coop.night("2024-06-10", 0);
        coop.readings("b", june(1, 300), june(2, 100)).night("2024-06-11", 3);
        assertThat(coop.holds())
                .containsExactly("awaiting_rebill readings/b.csv 2", "awaiting_rebill readings/b.csv 3");

        assertThat(coop.run("rebill --month 2024-06 --dry-run", 0).out())
                .contains("202406-C1-1 → 202406-C1-2")
                .containsPattern("Energy charge +6,000\\S* +9,000\\S* +3,000")
                .containsPattern("Total +7,500\\S* +4,200\\S* +-3,300")
                .doesNotContain("C3");
        coop.run("rebill --month 2024-06", 2);
        coop.run(REBILL + " --contract C1", 0);
        assertThat(coop.balances()).containsExactly("C1 10800", "C2 7500", "C3 7500");

        // After the cut-off, and back to C1's first reading under a number that was never used.
        kenshin.on("2024-07-30");
        coop.readings("c", june(1, 200)).run("import --input INPUT", 0);
        coop.run(REBILL, 0);
        coop.run(REBILL, 0);
        coop.night("2024-07-30", 0);

        assertThat(coop.export("invoices", "invoice_no status total due_date"))
                .containsExactly(
                        "202406-C1-1 replaced 7500 2024-08-05",
                        "202406-C1-2 replaced 10800 2024-08-05",
                        "202406-C1-3 issued 7500 2024-08-05",
                        "202406-C2-1 replaced 7500 2024-08-05",
                        "202406-C2-2 issued 4200 2024-08-05",
                        "202406-C3-1 issued 7500 2024-08-05");
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C1 7500", "C2 4200", "C3 7500");
        assertThat(coop.export("audit", "at operator action subject reason"))
                .hasSize(3)
                .contains("2024-06-11T02:00:00+09:00 tester rebill 2024-06 C1 misread");
    }

    @OnBothDatabases
    void afterTheFileIsReleasedOnlyTheDifferenceIsCarried(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 6).contracts("ended", member(4, 4, "2020-01-01", "2024-06-10"));
        coop.readings(
                        "a",
                        IntStream.rangeClosed(1, 6)
                                .mapToObj(point -> june(point, 200))
                                .toArray(String[]::new))
                .readings("july", july(1, 100), july(2, 100), july(3, 100))
                .night("2024-07-29", 0);
        String released = coop.bankFile("20240805").text();

        // C1 goes up, C2 down, C3 down and then up; C4 has left; the debits of C5 and C6 will fail.
        coop.readings("b", june(1, 300), june(2, 100), june(3, 100), june(4, 100), june(5, 100), june(6, 300));
        coop.run("import --input INPUT", 0);
        coop.run(REBILL, 0);
        coop.readings("c", june(3, 210)).run("import --input INPUT", 0);
        coop.run(REBILL, 0);
        coop.answer("20240805", 5, 6).night("2024-08-09", 0);
        coop.answer("20240819").night("2024-08-29", 0);

        assertThat(coop.bankFile("20240805").text()).isEqualTo(released);
        assertThat(coop.bankFile("20240819").amounts()).containsExactly("C5 4200", "C6 7500");
        assertThat(coop.bankFile("20240905").amounts()).containsExactly("C1 7500", "C2 900", "C3 4530", "C6 3300");
        assertThat(coop.export("refunds", "contract_id refund")).containsExactly("C4 3300");
        assertThat(coop.balances()).containsExactly("C1 7500", "C2 900", "C3 4530", "C4 -3300", "C5 0", "C6 3300");
    }

    @OnBothDatabases
    void aMoveThatIsReportedLateShiftsTheDaysToTheNewMember(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 1).readings("a", june(1, 200));
        coop.night("2024-06-10", 0);

        coop.contracts("move", member(1, 1, "2020-01-01", "2024-05-25"), member(2, 1, "2024-05-25", ""));
        assertThat(coop.night("2024-06-11", 0).err()).contains("already issued: 1 in all");
        assertThat(coop.run(REBILL, 3).err()).contains("202406-C1-1: ", "spans two contracts");
        coop.readings("b", reading(1, "2024-05-10", "2024-05-25", 120), reading(1, "2024-05-25", "2024-06-10", 80))
                .night("2024-06-12", 3);
        coop.run(REBILL, 0);
        coop.night("2024-07-29", 0);

        // 900 × 15/31 = 435 and 900 × 16/31 = 464
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C1 4395", "C2 3104");
    }

    @OnBothDatabases
    void aCorrectionPastTheLimitsWaitsUntilTheyAreLifted(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 1).readings("a", june(1, 200));
        coop.night("2024-06-10", 0);
        coop.readings("b", june(1, 10_000)).run("import --input INPUT", 0);

        assertThat(coop.run(REBILL, 3).out()).contains("--lift-limits");
        coop.run(REBILL + " --lift-limits", 0);

        assertThat(coop.totals()).containsExactly("202406-C1-1 7500", "202406-C1-2 330900");
    }

    @OnBothDatabases
    void aResumedRebillStillNamesWhatItsFirstAttemptCouldNotReplace(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 2).readings("a", june(1, 200), june(2, 200));
        coop.night("2024-06-10", 0);
        coop.readings("b", june(1, 10_000), june(2, 210)).run("import --input INPUT", 0);
        kenshin.withChunksOf(1).failingAt("Rebilling", 2).run(REBILL).expect(1);

        assertThat(coop.run("rerun", 3).err()).containsOnlyOnce("202406-C1-1");

        assertThat(coop.totals()).containsExactly("202406-C1-1 7500", "202406-C2-1 7500", "202406-C2-2 7830");
    }
}
