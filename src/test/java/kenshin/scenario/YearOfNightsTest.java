package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.TreeSet;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

/** For other years than the usual one, set {@code -Dsimulation.seeds} to their number. */
class YearOfNightsTest {
    @OnBothDatabases
    void theLedgerAgreesWithASeparateModelAfterEveryNightAndNothingIsCollectedTwice(Installation kenshin) {
        Set<String> events = new TreeSet<>();
        for (int seed = 1; seed <= Integer.getInteger("simulation.seeds", 1); seed++) {
            try {
                events.addAll(new Simulation(kenshin.twin(), seed).play());
            } catch (AssertionError failure) {
                throw new AssertionError("With seed " + seed + ": " + failure.getMessage(), failure);
            }
        }

        assertThat(events)
                .containsExactly(
                        "correction",
                        "failed debit",
                        "file not sent",
                        "late reading",
                        "late result",
                        "missed night",
                        "move",
                        "result sent twice",
                        "transfer");
    }
}
