package kenshin.scenario;

import static kenshin.scenario.Coop.july;
import static kenshin.scenario.Coop.june;
import static kenshin.scenario.Coop.member;
import static kenshin.scenario.Coop.reading;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

class MonthlyCycleTest {
    @OnBothDatabases
    void runningAnythingTwiceBillsAndDebitsNothingTwice(Installation kenshin) {
        Coop coop =
                Coop.of(kenshin, 2).readings("a", june(1, 100), june(2, 200)).payments("a", "P1,C1,2024-07-01,200");
        coop.night("2024-07-29", 0);
        Map<String, String> books = kenshin.books();

        coop.readings("copy", june(1, 100), june(2, 200))
                .readings("reordered", june(2, 200), june(1, 100), june(1, 100))
                .payments("b", "P1,C1,2024/7/1,200");
        for (String command :
                List.of("import --input INPUT", "bill", "debit --date 2024-08-05", "nightly --input INPUT", "rerun")) {
            coop.run(command, 0);
        }

        assertThat(kenshin.books()).isEqualTo(books);
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C1 4000", "C2 7500");
    }

    @OnBothDatabases
    void billTakesOneReadingDateOrAllThatHaveComeAndADryRunStoresNothing(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 3)
                .readings("a", june(1, 900), reading(2, "2024-05-05", "2024-06-05", 200), july(3, 100))
                .readings("b", june(1, 100));
        coop.run("import --input INPUT", 0);

        assertThat(coop.run("bill --dry-run", 0).out())
                .containsPattern("C1 .* 100 +4,200\\S* +2024-08-05")
                .containsPattern("C2 .* 200 +7,500")
                .doesNotContain("C3");
        coop.run("bill --reading-date 2024-07-10", 2);
        coop.run("bill --reading-date 2024-06-05", 0);
        assertThat(coop.totals()).containsExactly("202406-C2-1 7500");
        coop.run("bill", 0);
        assertThat(coop.totals()).containsExactly("202406-C1-1 4200", "202406-C2-1 7500");
    }

    @OnBothDatabases
    void aHeldReadingIsBilledByTheFirstNightAfterItsCauseIsGone(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 1)
                .contracts(
                        "b",
                        member(2).replace("flat", "flta"),
                        member(3),
                        member(3, 3, "2024-05-20", "").replace("30A", "5OA"))
                .table("rates/levy", "from_month,to_month,yen_per_kwh", "2020-01,2024-05,3")
                .readings("a", june(1, 100), june(2, 100), june(3, 100), june(4, 100));
        coop.night("2024-06-10", 3);
        assertThat(coop.export("holds", "reason"))
                .containsExactly("contract_rejected", "levy_missing", "no_contract", "unknown_plan", "unreadable_row");

        coop.contracts("c", member(2), member(3, 3, "2024-05-20", "").replace("30A", "50A"), member(4));
        kenshin.edit("rates/levy.csv", "2024-05", "2026-12").edit("tariffs/coop.yaml", "{price: 30}", "{prise: 31}");
        coop.night("2024-06-11", 1);
        assertThat(coop.export("holds", "reason")).containsOnly("file_refused", "prices_refused");

        kenshin.edit("tariffs/coop.yaml", "{prise: 31}", "{price: 30}");
        coop.night("2024-06-12", 0);

        // C3: 900 × 10/31 + 1,500 × 21/31 = 1,306.44
        assertThat(coop.balances()).containsExactly("C1 4200", "C2 4200", "C3 4606", "C4 4200");
        assertThat(coop.holds()).isEmpty();
    }

    @OnBothDatabases
    void exportsAreTheSameInBothLanguages(Installation kenshin) {
        Coop english = Coop.of(kenshin, 1).readings("a", june(1, 100), june(2, 100), "x,y,z,1");
        Coop japanese = new Coop(kenshin.twin());
        japanese.kenshin().variables().put("LANG", "ja_JP.UTF-8");

        assertThat(english.night("2024-06-10", 3).out()).contains("some records wait for you");
        assertThat(japanese.night("2024-06-10", 3).out())
                .containsPattern("\\p{IsHiragana}")
                .doesNotContain("wait");

        for (String what : List.of("invoices --format json", "holds", "journal")) {
            assertThat(japanese.run("export " + what, 0).out())
                    .isEqualTo(english.run("export " + what, 0).out());
        }
    }

    @OnBothDatabases
    void aWrongCallEndsWithTwoAndLeavesNoRun(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 1);
        for (String call : List.of(
                "bil",
                "debit",
                "debit --date 2024-02-30",
                "export everything",
                "bill --lang fr",
                "import --input " + kenshin.root(),
                "nightly --input " + kenshin.root().resolve("none"),
                "quote --plan flat",
                "penalty C1 --usage 2024-06=-1 --reason x",
                "holds release C1")) {
            assertThat(coop.run(call, 2).err()).as(call).isNotBlank();
        }
        assertThat(kenshin.home()).doesNotExist();

        coop.night("2024-06-10", 0);
        coop.night("2024-06-09", 2);
        for (String call : List.of("account C9", "rerun 9", "rebill --month 2024-06 --contract C9 --reason x")) {
            coop.run(call, 2);
        }

        assertThat(coop.run("runs", 0).out().lines().filter(line -> line.contains("tester")))
                .hasSize(1);
    }
}
