package kenshin.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import kenshin.cli.Child;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Kills the jar at random moments until each command of the script gets through. {@code -Dcrash.kills=N} plays on until
 * each database has had that many kills, and {@code -Dcrash.seed=N} picks other moments.
 */
class RandomKillsIT {
    private static final int KILLS = Integer.getInteger("crash.kills", 4);
    private static final long SEED = Long.getLong("crash.seed", 1);
    private static final int MOST_KILLS_OF_ONE_COMMAND = Math.max(1, Math.min(8, KILLS / Stage.values().length));
    private static final int ONE_IN_SO_MANY_AT_START_UP = 6;
    private static final int LONGEST_DELAY_MILLIS = 400;

    private final Random random = new Random(SEED);
    private final Map<String, Integer> counts = new TreeMap<>();
    private int kills;
    private long startUpMillis;

    @ParameterizedTest
    @EnumSource
    void theSameCommandAgainGivesWhatAnUndisturbedRunDoes(DatabaseKind kind) throws IOException {
        int rounds = 0;
        while (kills < KILLS) {
            rounds++;
            try (Installation kenshin = new Installation(kind)) {
                Trial trial = new Trial(kenshin);
                for (Stage stage : Stage.values()) {
                    stage.deliver(kenshin);
                    killUntilThrough(trial, stage);
                }
            }
        }
        assertThat(counts).containsKey("at work");
        System.out.printf("Random kills on %s, seed %d: %d in %d rounds %s%n", kind, SEED, kills, rounds, counts);
    }

    private void killUntilThrough(Trial trial, Stage stage) {
        List<String> history = new ArrayList<>();
        while (history.size() < MOST_KILLS_OF_ONE_COMMAND) {
            boolean atStartUp = startUpMillis > 0 && random.nextInt(ONE_IN_SO_MANY_AT_START_UP) == 0;
            long logged = trial.logBytes();
            try (Child child = trial.jar().start(stage.command())) {
                if (atStartUp) {
                    // The later half is where the database is opened, created or recovered.
                    child.runsFor(Duration.ofMillis(random.nextLong(startUpMillis / 2, startUpMillis)));
                } else {
                    letWork(child, trial, logged, random.nextLong(trial.logBytesOf(stage) / 2));
                }
                Result result = random.nextInt(4) == 0 ? child.terminate() : child.kill();
                if (result.exitCode() != Child.KILLED && result.exitCode() != Child.TERMINATED) {
                    trial.checkFinished(stage, result, history.toString());
                    return;
                }
                String signal = result.exitCode() == Child.KILLED ? "SIGKILL" : "SIGTERM";
                String moment = trial.logBytes() > logged ? "at work" : "at start-up";
                history.add(signal + " " + moment + " after " + (trial.logBytes() - logged) + " bytes of log");
                List.of(signal, moment, stage.name()).forEach(what -> counts.merge(what, 1, Integer::sum));
                kills++;
            }
            trial.checkStopped(stage, history.toString());
        }
        trial.finishQuietly(stage, history.toString());
    }

    /** Steps log as they start and end, so the delay is what lands a kill inside one. */
    private void letWork(Child child, Trial trial, long logged, long moreBytes) {
        long started = System.nanoTime();
        if (child.runsUntil(() -> trial.logBytes() > logged)) {
            startUpMillis = Duration.ofNanos(System.nanoTime() - started).toMillis();
        }
        child.runsUntil(() -> trial.logBytes() > logged + moreBytes);
        child.runsFor(Duration.ofMillis(random.nextInt(LONGEST_DELAY_MILLIS)));
    }
}
