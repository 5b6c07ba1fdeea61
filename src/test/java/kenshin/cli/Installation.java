package kenshin.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kenshin.core.Message;
import kenshin.formats.zengin.Debit;
import kenshin.sample.SampleBank;
import kenshin.store.Database;
import kenshin.store.DatabaseServer;
import kenshin.store.Home;
import kenshin.store.Progress;
import kenshin.store.SafeFiles;
import kenshin.store.Storage;
import org.springframework.util.FileSystemUtils;

/** A home, a database and an input folder of its own, driven through the command line's real entry point. */
public final class Installation implements AutoCloseable {
    public static final Path ACCEPTANCE = Path.of("src/test/resources/acceptance");
    private static final String CHUNK_SIZE = "kenshin.chunk-size";

    private final DatabaseKind kind;
    private final Path root;
    private final Map<String, String> variables = new HashMap<>();
    private final List<Installation> twins = new ArrayList<>();
    private LocalDate today = LocalDate.of(2024, 6, 10);
    private Progress watcher = Progress.NONE;
    private int chunkSize;
    private boolean hasDatabase;
    private String keptUrl = "";

    public Installation(DatabaseKind kind) {
        this.kind = kind;
        try {
            this.root = Files.createTempDirectory("kenshin-test-");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }

        variables.putAll(
                Map.of("KENSHIN_HOME", home().toString(), "KENSHIN_OPERATOR", "tester", "LANG", "en_US.UTF-8"));
        write("settings.yaml", "import: {settle_seconds: 0}");
    }

    /** Another installation on the same kind of database, with a copy of the input; it is closed with this one. */
    public Installation twin() {
        Installation twin = new Installation(kind).copy(input(), "").on(today.toString());
        twins.add(twin);
        return twin;
    }

    public DatabaseKind kind() {
        return kind;
    }

    /** For files that are neither input nor in the home. */
    public Path root() {
        return root;
    }

    public Path home() {
        return root.resolve("home");
    }

    public Path input() {
        return root.resolve("input");
    }

    /** The environment of every command; a test may change it. From then on each command connects for itself. */
    public Map<String, String> variables() {
        unprepared();
        KeptConnections.stop(keptUrl);
        return variables;
    }

    /** Leaves the making of the home and the tables to the first command, as on a new machine. */
    public Installation unprepared() {
        if (!hasDatabase) {
            hasDatabase = true;
            variables.putAll(kind.create());
        }
        return this;
    }

    Installation keepingConnections() {
        keptUrl = variables.getOrDefault("KENSHIN_DB_URL", "");
        KeptConnections.start(keptUrl);
        return this;
    }

    /** A first command that would make the tables anyway finds them made. */
    private void prepareFor(String command) {
        if (!hasDatabase && List.of("nightly", "import").contains(command) && !Files.exists(home())) {
            hasDatabase = true;
            variables.putAll(kind.createWithTables(new Home(home())));
            keepingConnections();
        }
        unprepared();
    }

    /** Sets the clock to 02:00 of that day in Tokyo. */
    public Installation on(String day) {
        today = LocalDate.parse(day);
        return this;
    }

    public Installation withChunksOf(int items) {
        chunkSize = items;
        return this;
    }

    /** The four sample retailers' tariffs and rates. */
    public Installation withTerms() {
        return copy(ACCEPTANCE.resolve("tariffs"), "tariffs").copy(ACCEPTANCE.resolve("rates"), "rates");
    }

    /** Copies a file or a folder into the input. */
    public Installation copy(Path source, String name) {
        try {
            Files.createDirectories(input().resolve(name).getParent());
            FileSystemUtils.copyRecursively(source, input().resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    /** Writes an input file. */
    public Installation write(String name, String... lines) {
        try {
            Files.createDirectories(input().resolve(name).getParent());
            Files.writeString(input().resolve(name), String.join("\n", lines) + "\n", UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    /** Replaces text in an input file, which must have it. */
    public Installation edit(String name, String old, String replacement) {
        String text = read(input().resolve(name));
        assertThat(text).contains(old);
        return write(name, text.replace(old, replacement).stripTrailing());
    }

    /** Puts the bank's answer to a file in out/debit/ into the input. */
    public Installation answer(String bankFile, Predicate<Debit> fails) {
        SafeFiles.createFolder(input().resolve("bank"));
        SampleBank.answer(
                home().resolve("out/debit").resolve(bankFile),
                input().resolve("bank").resolve(bankFile),
                fails);
        return this;
    }

    /** Makes the next command lose its database inside the given chunk of the work whose label starts so. */
    public Installation failingAt(String label, int chunk) {
        AtomicInteger left = new AtomicInteger(chunk);
        AtomicBoolean armed = new AtomicBoolean();
        watcher = new Progress() {
            @Override
            public void begin(Message task, long total) {
                armed.set(task.toString().startsWith(label));
            }

            @Override
            public void advance(long done) {
                if (armed.get() && done > 0 && left.decrementAndGet() == 0) {
                    throw new IllegalStateException(new SQLException("The test pulled the plug", "08006"));
                }
            }
        };
        return this;
    }

    /** Makes the next command lose its database as the work with this label is about to begin. */
    public Installation failingBefore(String label) {
        watcher = new Progress() {
            @Override
            public void begin(Message task, long total) {
                if (task.toString().equals(label)) {
                    throw new IllegalStateException(new SQLException("The test pulled the plug", "08006"));
                }
            }
        };
        return this;
    }

    /** Runs words parted by spaces, and then more that may hold any. {@code INPUT} stands for the input folder. */
    public Result run(String words, String... more) {
        List<String> arguments = Stream.concat(Stream.of(words.split(" ")), Stream.of(more))
                .map(word -> word.equals("INPUT") ? input().toString() : word)
                .toList();
        prepareFor(arguments.get(0));
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Clock clock = Clock.fixed(today.atTime(2, 0).atZone(Surroundings.TOKYO).toInstant(), Surroundings.TOKYO);
        if (chunkSize > 0) {
            System.setProperty(CHUNK_SIZE, Integer.toString(chunkSize));
        }
        try {
            int exitCode = Kenshin.run(
                    arguments,
                    new Surroundings(variables, new PrintWriter(out), new PrintWriter(err), clock, false, watcher));
            return new Result(exitCode, out.toString(), err.toString());
        } finally {
            System.clearProperty(CHUNK_SIZE);
            watcher = Progress.NONE;
        }
    }

    public Result nightly(String day) {
        return on(day).run("nightly --input INPUT");
    }

    public List<Map<String, String>> export(String what) {
        return run("export " + what).expect(0).rows();
    }

    /** Each file in out/debit/, hidden ones too, a character to a byte. */
    public Map<String, String> bankFiles() {
        Map<String, String> files = new TreeMap<>();
        if (Files.isDirectory(home().resolve("out/debit"))) {
            try (Stream<Path> entries = Files.list(home().resolve("out/debit"))) {
                for (Path file : entries.filter(Files::isRegularFile).toList()) {
                    files.put(file.getFileName().toString(), Files.readString(file, ISO_8859_1));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return files;
    }

    /** All that must not depend on how the runs went: invoices, ledger and bank files. */
    public Map<String, String> books() {
        Map<String, String> books = bankFiles();
        books.put("invoices", run("export invoices --format json").expect(0).out());
        books.put("journal", run("export journal").expect(0).out());
        return books;
    }

    public Storage storage() {
        unprepared();
        return new Storage(new Home(home()), DatabaseServer.from(variables).orElse(null));
    }

    /** Goes behind the product's back. Returns the number of rows changed. */
    public int tamper(String sql, Object... parameters) {
        try (Database database = storage().openToRead()) {
            return database.update(sql, parameters);
        }
    }

    public static String read(Path file) {
        try {
            return Files.readString(file, UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        KeptConnections.stop(keptUrl);
        for (Installation twin : twins) {
            twin.close();
        }
        FileSystemUtils.deleteRecursively(root);
    }

    @Override
    public String toString() {
        return kind.toString();
    }
}
