package kenshin.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kenshin.core.BadFileException;
import kenshin.core.BadRowException;
import kenshin.core.Fault;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.core.RecordReader;

/** Writes a table to a scratch file, and sorts what a reader makes of it. */
public final class TableFixtures {
    private TableFixtures() {}

    public static Path file(String text) {
        return file(text.getBytes(UTF_8));
    }

    public static Path file(byte[] bytes) {
        try {
            Path file = Files.createTempFile("table", ".csv");
            file.toFile().deleteOnExit();
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> Outcome<T> drain(RecordReader<T> reader) {
        Outcome<T> outcome = new Outcome<>(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        try (reader) {
            while (true) {
                try {
                    T record = reader.next();
                    if (record == null) {
                        return outcome;
                    }
                    outcome.records().add(record);
                    outcome.lines().add(reader.line());
                } catch (BadRowException e) {
                    assertReadable(e.fault());
                    outcome.rejected().add(e);
                }
            }
        }
    }

    /** The faults of a file that must be refused, each as "LINE key". */
    public static List<String> refusal(Runnable reading) {
        BadFileException refused = catchThrowableOfType(BadFileException.class, reading::run);
        assertThat(refused).as("a refusal").isNotNull();
        refused.faults().forEach(TableFixtures::assertReadable);
        return refused.faults().stream().map(TableFixtures::brief).toList();
    }

    public static void assertReadable(Fault fault) {
        for (Language language : Language.values()) {
            String text = new Message(
                            fault.message().key(),
                            fault.message().arguments().stream().map(any -> "x").toList())
                    .in(language);
            assertThat(text).doesNotContainPattern("\\{\\d}");
        }
    }

    private static String brief(Fault fault) {
        return fault.line() + " " + fault.message().key();
    }

    public record Outcome<T>(List<T> records, List<Long> lines, List<BadRowException> rejected) {
        public List<String> faults() {
            return rejected.stream().map(row -> brief(row.fault())).toList();
        }

        public T only() {
            assertThat(faults()).isEmpty();
            assertThat(records).hasSize(1);
            return records.get(0);
        }
    }
}
