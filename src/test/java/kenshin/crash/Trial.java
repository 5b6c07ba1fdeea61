package kenshin.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.Jar;
import kenshin.cli.Result;
import kenshin.intake.InputKind;
import kenshin.store.Database;

/** One disturbed playing of the script, checked all along against an undisturbed one. */
final class Trial {
    /** Small enough that each import, each of billing's partitions, each bank file and the rebill have several chunks. */
    private static final int CHUNK_SIZE = 10;

    private static final int PARTITIONS = 3;
    private static final Map<DatabaseKind, Map<Stage, Reference>> REFERENCES = new EnumMap<>(DatabaseKind.class);

    private final Installation kenshin;
    private final Map<Stage, Reference> references;

    /** What an undisturbed stage leaves behind, and how much it logs on the way. */
    private record Reference(Map<String, String> state, long logBytes) {}

    Trial(Installation kenshin) {
        this.kenshin = kenshin;
        this.references = REFERENCES.computeIfAbsent(kenshin.kind(), Trial::playUndisturbed);
    }

    /** The jar as every crash test starts it. */
    Jar jar() {
        return new Jar(kenshin).withChunksOf(CHUNK_SIZE).withJavaOption("-XX:ActiveProcessorCount=" + PARTITIONS);
    }

    /** For a stage that is not under test: it runs in this process, which is quicker. */
    void playQuietly(Stage stage) {
        stage.deliver(kenshin);
        finishQuietly(stage);
    }

    void finishQuietly(Stage stage) {
        finishQuietly(stage, "");
    }

    void finishQuietly(Stage stage, String history) {
        checkFinished(stage, kenshin.withChunksOf(CHUNK_SIZE).run(stage.command()), history);
    }

    /** The log grows with every step, so it tells how far a run has come however busy the machine is. */
    long logBytes() {
        return logBytes(kenshin);
    }

    long logBytesOf(Stage stage) {
        return references.get(stage).logBytes();
    }

    /** A scheduler may send a bank file as soon as it sees the name. */
    void checkStopped(Stage stage, String how) {
        Map<String, String> named = kenshin.bankFiles();
        named.keySet().removeIf(name -> name.startsWith("."));
        named.forEach((name, bytes) -> assertThat(bytes)
                .as("%s in %s after %s", name, stage, how)
                .isEqualTo(references.get(stage).state().get(name)));
        if (!named.isEmpty()) {
            try (Database database = kenshin.storage().openToRead()) {
                assertThat(database.list("select name from debit_file", row -> row.text("name")))
                        .as("the bank files that the database knows in %s after %s", stage, how)
                        .containsAll(named.keySet());
            }
        }
    }

    void checkFinished(Stage stage, Result result, String history) {
        assertThat(result.exitCode())
                .as(() -> "%s after %s:%n%s%n%s".formatted(stage, history, result.text(), loggedFailures()))
                .isIn(0, 3);
        Map<String, String> state = stateOf(kenshin);
        Map<String, String> expected = references.get(stage).state();
        assertThat(state.keySet()).as("%s after %s", stage, history).isEqualTo(expected.keySet());
        state.forEach((name, content) -> assertThat(content.lines())
                .as("%s in %s after %s", name, stage, history)
                .containsExactlyElementsOf(expected.get(name).lines().toList()));
        assertThat(kenshin.run("runs").expect(0).out()).as(history).doesNotContain("kenshin rerun");
    }

    private String loggedFailures() {
        return filesIn(kenshin.home().resolve("logs")).stream()
                .flatMap(log -> Installation.read(log).lines())
                .filter(line -> line.matches("(Caused by: )?[a-z]+\\.\\S*(Exception|Error).*"))
                .distinct()
                .collect(Collectors.joining("\n"));
    }

    private static Map<Stage, Reference> playUndisturbed(DatabaseKind kind) {
        Map<Stage, Reference> references = new EnumMap<>(Stage.class);
        try (Installation kenshin = new Installation(kind).withChunksOf(CHUNK_SIZE)) {
            for (Stage stage : Stage.values()) {
                stage.deliver(kenshin);
                long before = logBytes(kenshin);
                Result result = kenshin.run(stage.command());
                assertThat(result.exitCode()).as(result.text()).isIn(0, 3);
                references.put(stage, new Reference(stateOf(kenshin), logBytes(kenshin) - before));
            }
            requireEverythingWasPlayed(kenshin);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return references;
    }

    private static void requireEverythingWasPlayed(Installation kenshin) {
        assertThat(kenshin.bankFiles())
                .containsOnlyKeys(
                        "kansai-20240705.txt", "tohoku-20240705.txt", "kyushu-20240716.txt", "kansai-20240719.txt");
        assertThat(kenshin.export("journal"))
                .extracting(row -> row.get("kind"))
                .contains(
                        "invoice",
                        "credit_note",
                        "debit_collected",
                        "one_off_charge",
                        "transfer_received",
                        "late_interest");
        try (Database database = kenshin.storage().openToRead()) {
            assertThat(database.list(
                            "select kind from input_file where status = 'imported'",
                            row -> row.code("kind", InputKind.class)))
                    .containsAll(EnumSet.complementOf(EnumSet.of(InputKind.ESTIMATE)));
        }
    }

    /** A hold's id is left out: it holds a file's number, and a kill may leave a gap in those. */
    private static Map<String, String> stateOf(Installation kenshin) {
        Map<String, String> state = kenshin.books();
        List<Map<String, String>> holds = kenshin.export("holds");
        holds.forEach(hold -> hold.remove("id"));
        state.put("holds", holds.stream().map(Object::toString).collect(Collectors.joining("\n")));
        try (Database database = kenshin.storage().openToRead()) {
            List<String> items = database.list(
                    "select * from open_item order by entry_id",
                    row -> "%s %s %s %d"
                            .formatted(
                                    row.text("entry_id"),
                                    row.yen("amount_sen"),
                                    row.dateOrNull("debit_date"),
                                    row.number("failures")));
            state.put("still to collect", String.join("\n", items));
        }
        for (Path file : filesIn(kenshin.home().resolve("out/invoices"))) {
            state.put("out/invoices/" + file.getFileName(), Installation.read(file));
        }
        return state;
    }

    private static long logBytes(Installation kenshin) {
        return filesIn(kenshin.home().resolve("logs")).stream()
                .mapToLong(log -> log.toFile().length())
                .sum();
    }

    private static List<Path> filesIn(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Files::isRegularFile).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
