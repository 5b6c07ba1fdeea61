package kenshin.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import kenshin.cli.Child;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.crash.Debugger.Ending;
import kenshin.crash.Debugger.Side;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Kills the jar just before and just after commits and renames. By default these are the ones that release a bank file;
 * {@code -Dcrash.boundaries=REGEX} picks others by name, and {@code -Dcrash.boundaries=.} all of them.
 */
class BoundaryKillsIT {
    private static final String ASKED = System.getProperty("crash.boundaries");
    private static final Pattern CHOSEN =
            Pattern.compile(ASKED == null ? "Requests] in DebitJob|rename in BankFiles" : ASKED);

    /** Starting a step again must carry its position over, so those boundaries count anew after a committed chunk. */
    private static final Pattern STEP_START = Pattern.compile("handleStep|Splitter");

    private static final String RESUMING = ", with a position to keep";

    private final Map<String, Side> lastKilled = new TreeMap<>();
    private int kills;

    /** A resumed run takes other paths, so the script is played until each stage has run whole and met nothing new. */
    @ParameterizedTest
    @EnumSource
    void noSideOfABoundaryLeavesAnythingToRepair(DatabaseKind kind) throws Exception {
        Set<Stage> open = ASKED == null ? EnumSet.of(Stage.CUT_OFF) : EnumSet.allOf(Stage.class);
        while (!open.isEmpty()) {
            try (Installation kenshin = new Installation(kind)) {
                Trial trial = new Trial(kenshin);
                for (Stage stage : EnumSet.range(Stage.FIRST_NIGHT, Collections.max(open))) {
                    if (!open.contains(stage)) {
                        trial.playQuietly(stage);
                        continue;
                    }
                    stage.deliver(kenshin);
                    if (killAtEachNewBoundary(trial, stage) == 0 || ASKED == null) {
                        open.remove(stage);
                    }
                }
            }
        }
        long onBothSides = Collections.frequency(lastKilled.values(), Side.AFTER);
        assertThat(onBothSides).isGreaterThanOrEqualTo(ASKED == null ? 2 : 1);
        System.out.printf(
                "Boundary kills on %s: %d, at %d boundaries, %d of them on both sides%n",
                kind, kills, lastKilled.size(), onBothSides);
    }

    private int killAtEachNewBoundary(Trial trial, Stage stage) throws Exception {
        List<String> history = new ArrayList<>();
        while (true) {
            String last = history.isEmpty() ? "" : history.get(history.size() - 1);
            boolean resuming = last.matches("after .*ChunkOrientedStep.*") || last.endsWith(RESUMING);
            UnaryOperator<String> naming =
                    name -> resuming && STEP_START.matcher(name).find() ? name + RESUMING : name;
            Ending ending = Debugger.run(trial.jar(), stage.command(), naming.andThen(this::nextSideOf));
            if (ending.place() == null) {
                trial.checkFinished(stage, ending.result(), String.join("\n", history));
                return history.size();
            }
            assertThat(ending.result().exitCode()).isEqualTo(Child.KILLED);
            history.add(naming.apply(ending.place()));
            System.out.println(stage + ": killed " + history.get(history.size() - 1));
            kills++;
            trial.checkStopped(stage, ending.place());
        }
    }

    private Optional<Side> nextSideOf(String boundary) {
        return CHOSEN.matcher(boundary).find() ? Side.next(lastKilled, boundary) : Optional.empty();
    }
}
