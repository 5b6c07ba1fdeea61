package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

/**
 * For other years than the usual one, set {@code -Dsimulation.seeds} to their number and {@code -Dsimulation.first} to the
 * first one's. {@code -Dsimulation.acts} is the number of the desk's acts after most nights, {@code -Dsimulation.months} that
 * of the lively months (at most 12), and {@code -Dsimulation.database} picks one database.
 */
class YearOfNightsTest {
    private static final int FIRST = Integer.getInteger("simulation.first", 1);

    /** What must happen, beside every act of the desk. */
    private static final String EVENTS = """
            charge, correction, late reading, missed night, move, typed payment,
            failed debit, file not sent, late result, result sent twice, result not yet known, settle by hand,
            notice of transfers, both of the bank's files, overlapping download, transfer with a number,
            transfer without a number, equal transfers on one day, transfer that is typed in too,
            transfer cancelled, transfer cancelled late, bills paid by transfer, part payment,
            bill paid at a store, store payment, store payment withdrawn, store's report sent twice, slip paid twice,
            interest, interest taken back, exact interest, closed month taken again""";

    @OnBothDatabases
    void theLedgerAgreesWithASeparateModelAfterEveryNightAndActAndNothingIsCollectedTwice(Installation kenshin) {
        assumeTrue(System.getProperty("simulation.database", kenshin.toString()).equals(kenshin.toString()));
        List<String> failures = new ArrayList<>();
        Set<String> events = new TreeSet<>();
        Set<String> expected = new TreeSet<>(
                EVENTS.lines().flatMap(line -> Stream.of(line.split(", ?"))).toList());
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
        assertThat(events).containsExactlyInAnyOrderElementsOf(expected);
    }
}
