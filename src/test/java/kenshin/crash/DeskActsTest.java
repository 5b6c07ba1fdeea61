package kenshin.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

/** {@link DeskScript} in this process. {@link DeskKillsIT} plays it with real kills. */
class DeskActsTest {
    @OnBothDatabases
    void everyActSurvivesLosingTheDatabaseOnEitherSideOfEachCommit(Installation kenshin) throws Exception {
        Map<String, Integer> kills = DeskTrial.play(new DeskScript(), kenshin, act -> true, DyingDriver::run);

        assertThat(kills).hasSize(DeskScript.ACTS.size() + 1);
    }

    /** The base is 6,273 yen. C3 paid 14 days late, and C4 20, before its payment was moved to C2. */
    @OnBothDatabases
    void soDoLateInterestAndTheConsolesEdits(Installation kenshin) throws Exception {
        Script script = new LateMoneyScript();
        DeskTrial.play(
                script,
                kenshin,
                act -> true,
                (victim, command, choice) -> DyingDriver.run(victim, () -> script.run(victim, command), choice));

        assertThat(kenshin.export("journal"))
                .filteredOn(row -> row.get("kind").equals("late_interest")
                        && row.get("account").equals("receivable"))
                .extracting(row -> row.get("contract_id") + " " + row.get("debit"))
                .containsExactlyInAnyOrder("C3 24", "C4 34");
        assertThat(cells(kenshin, "balances", "balance")).containsExactly("C1 0", "C2 0", "C3 0", "C4 7500");
    }

    @OnBothDatabases
    void everyActWorksOnWhatTheFirstReleaseLeft(Installation kenshin) throws Exception {
        DeskScript.prepared(kenshin);
        assertThat(cells(kenshin, "balances", "balance"))
                .containsExactly(
                        "C1 4200",
                        "C2 11920",
                        "C3 4200",
                        "C4 4200",
                        "C5 5300",
                        "C6 4200",
                        "C7 8700",
                        "C8 4200",
                        "C9 -900");

        DeskScript.ACTS.forEach(
                act -> kenshin.run(DeskScript.command(act, kenshin)).expect(0));

        // C1's cancelled June has paid July. C3 is deferred, and C4's July is cancelled. C5 has 3,000 from C7, less its
        // charge
        // of 1,100. C8's payment is gone, but its retry was collected, which takes the fee away too.
        assertThat(debits(kenshin, "20240905")).containsExactly("C2 4200", "C5 2300", "C6 4200", "C8 4200");
        kenshin.answer("coop-20240905.txt", debit -> false)
                .nightly("2024-09-30")
                .expect(0);
        // C4 owes its discount and July again, and C6 its returned debit, which has been due since its first date.
        assertThat(debits(kenshin, "20241007")).containsExactly("C4 6200", "C6 7500");
        assertThat(cells(kenshin, "overdue", "since")).containsExactly("C6 2024-08-05");
        assertThat(cells(kenshin, "balances", "balance"))
                .containsExactly(
                        "C1 -3300", "C2 0", "C3 11700", "C4 6200", "C5 0", "C6 7500", "C7 11700", "C8 0", "C9 -900");
        kenshin.answer("coop-20241007.txt", debit -> false)
                .nightly("2024-10-28")
                .expect(0);
        assertThat(debits(kenshin, "20241105")).containsExactly("C3 11700");
        assertThat(cells(kenshin, "overdue", "overdue")).containsExactly("C7 3900");
        for (String month : List.of("2024-06", "2024-07", "2024-08")) {
            kenshin.run("reconcile --month " + month).expect(0);
        }
    }

    static List<String> cells(Installation kenshin, String export, String column) {
        return kenshin.export(export).stream()
                .map(row -> row.get("contract_id") + " " + row.get(column).replace(".00", ""))
                .toList();
    }

    /** By byte position. A member's account number is that of the contract. */
    static List<String> debits(Installation kenshin, String date) {
        return kenshin.bankFiles()
                .get("coop-" + date + ".txt")
                .lines()
                .filter(line -> line.startsWith("2"))
                .map(line -> "C" + Integer.parseInt(line, 43, 50, 10) + " " + Long.parseLong(line, 80, 90, 10))
                .toList();
    }
}
