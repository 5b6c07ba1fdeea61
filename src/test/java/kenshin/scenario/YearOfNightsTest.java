package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

/**
 * For other years than the usual one, set {@code -Dsimulation.seeds} to their number and {@code -Dsimulation.first} to the
 * first one's. {@code -Dsimulation.acts} is the number of the desk's acts after each night, and {@code -Dsimulation.database}
 * picks one database.
 */
class YearOfNightsTest {
    private static final int FIRST = Integer.getInteger("simulation.first", 1);

    @OnBothDatabases
    void theLedgerAgreesWithASeparateModelAfterEveryNightAndActAndNothingIsCollectedTwice(Installation kenshin) {
        assumeTrue(System.getProperty("simulation.database", kenshin.toString()).equals(kenshin.toString()));
        List<String> failures = new ArrayList<>();
        Set<String> events = new TreeSet<>();
        Set<String> expected = new TreeSet<>(Set.of(
                "charge",
                "correction",
                "failed debit",
                "file not sent",
                "late reading",
                "late result",
                "missed night",
                "move",
                "result sent twice",
                "transfer"));
        for (int seed = FIRST; seed < FIRST + Integer.getInteger("simulation.seeds", 1); seed++) {
            try {
                Simulation simulation = new Simulation(kenshin.twin(), seed);
                expected.addAll(simulation.acts());
                events.addAll(simulation.play());
            } catch (AssertionError failure) {
                failures.add("With seed " + seed + ": " + failure.getMessage());
            }
        }
        assertThat(failures).withFailMessage(String.join("\n", failures)).isEmpty();
        assertThat(events).isEqualTo(expected);
    }
}
