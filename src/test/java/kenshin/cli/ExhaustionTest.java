package kenshin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import kenshin.store.Progress;

/** The heap or the stack runs out inside a chunk. Each file is told by the number of its rows. */
class ExhaustionTest {
    private static final int GREEDY_ROWS = 3;
    private static final int INNOCENT_ROWS = 2;

    @OnBothDatabases
    void onlyAFileThatFailsAloneIsRefusedAndTheNextRunTriesItAgain(Installation kenshin) {
        kenshin.write("readings/greedy.csv", readings(10, GREEDY_ROWS))
                .write("readings/innocent.csv", readings(20, INNOCENT_ROWS))
                .write("readings/other.csv", readings(30, 1));
        AtomicBoolean struck = new AtomicBoolean();
        Progress failing = new Progress() {
            @Override
            public void advance(long rows) {
                if (rows == GREEDY_ROWS) {
                    throw new StackOverflowError();
                }
                if (rows == INNOCENT_ROWS && !struck.getAndSet(true)) {
                    throw new OutOfMemoryError("Java heap space");
                }
            }
        };
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Clock clock = Clock.fixed(Instant.parse("2024-06-11T00:00:00Z"), Surroundings.TOKYO);

        int exitCode = Kenshin.run(
                List.of("import", "--input", kenshin.input().toString()),
                new Surroundings(
                        kenshin.variables(), new PrintWriter(out), new PrintWriter(err), clock, false, failing));

        assertThat(exitCode).isEqualTo(1);
        assertThat(struck).isTrue();
        assertThat(err.toString()).contains("greedy.csv: Memory ran out").doesNotContain("innocent", "other");
        assertThat(out.toString()).containsPattern("Files refused +1\\n").containsPattern("Rows stored +3\\n");
        assertThat(kenshin.on("2024-06-12")
                        .run("import --input INPUT")
                        .expect(0)
                        .out())
                .containsPattern("Files imported +1\\n")
                .containsPattern("Rows stored +3\\n");
    }

    private static String[] readings(int first, int count) {
        return IntStream.rangeClosed(0, count)
                .mapToObj(row -> row == 0
                        ? "supply_point,period_start,reading_date,kwh"
                        : "03%020d,2024-05-10,2024-06-10,100".formatted(first + row))
                .toArray(String[]::new);
    }
}
