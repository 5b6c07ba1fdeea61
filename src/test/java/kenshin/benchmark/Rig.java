package kenshin.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import kenshin.store.Database;
import kenshin.store.DatabaseServer;
import kenshin.store.Home;
import kenshin.store.Storage;
import org.h2.mvstore.MVStore;
import org.springframework.util.FileSystemUtils;

/** A home and its database, on which whole processes are timed. Without a server it is on H2. */
final class Rig implements AutoCloseable {
    private static final AtomicInteger COUNT = new AtomicInteger();

    private final Path scratch;
    private final EmbeddedPostgres server;
    private final String name = "rig_" + COUNT.incrementAndGet();

    private long largestFile;

    Rig(Path scratch, EmbeddedPostgres server) throws SQLException {
        this(scratch, server, "template0");
    }

    private Rig(Path scratch, EmbeddedPostgres server, String template) throws SQLException {
        this.scratch = scratch;
        this.server = server;
        administer("create database " + name + " template " + template);
    }

    /** For the floor and the baseline, which open the database as the product does. */
    static Database open(String home) {
        return new Storage(
                        new Home(Path.of(home)),
                        DatabaseServer.from(System.getenv()).orElse(null))
                .openToRead();
    }

    Path home() {
        return scratch.resolve(name);
    }

    Rig copy() throws SQLException, IOException {
        Rig copy = new Rig(scratch, server, name);
        FileSystemUtils.copyRecursively(home(), copy.home());
        return copy;
    }

    Database open() {
        return new Storage(new Home(home()), DatabaseServer.from(variables()).orElse(null)).openToRead();
    }

    long number(String sql) {
        try (Database database = open()) {
            return database.number(sql);
        }
    }

    long storedBytes() throws IOException {
        return server == null
                ? Files.size(new Home(home()).database())
                : number("select pg_database_size(current_database())");
    }

    /** On H2. Its data is what a compacted copy takes. */
    void showLargestFile() throws IOException {
        if (server == null) {
            Path copy = scratch.resolve("compacted");
            MVStore.compact(new Home(home()).database().toString(), copy.toString(), false, null);
            Figures.ratio("the file at its largest / its data", (double) largestFile / Files.size(copy), "at most 3");
            Files.delete(copy);
        }
    }

    /** Seconds, from the launcher's start to its exit. */
    double kenshin(Object... arguments) throws Exception {
        return time(List.of("./kenshin", "--home", home().toString()), arguments);
    }

    /** The same for a class of the benchmark, with the launcher's options. */
    double java(Class<?> main, Object... arguments) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return time(
                List.of(java, "@java.options", "-cp", System.getProperty("java.class.path"), main.getName()),
                arguments);
    }

    /** Times a command while one worker, already started, does its partitions. */
    double withAWorker(Object... arguments) throws Exception {
        Path output = scratch.resolve("worker.txt");
        Process worker = process(output, List.of("./kenshin", "--home", home().toString()), "worker")
                .start();
        try {
            while (worker.isAlive() && Files.size(output) == 0) {
                TimeUnit.MILLISECONDS.sleep(100);
            }
            return time(List.of("./kenshin", "--workers", "--home", home().toString()), arguments);
        } finally {
            worker.destroy();
            worker.waitFor();
        }
    }

    boolean isOnServer() {
        return server != null;
    }

    private ProcessBuilder process(Path output, List<String> program, Object... arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(program.stream(), Stream.of(arguments).map(Object::toString))
                                .toList())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(variable -> variable.startsWith("KENSHIN_DB_"));
        builder.environment().putAll(variables());
        return builder;
    }

    private double time(List<String> program, Object... arguments) throws Exception {
        Path output = scratch.resolve("output.txt");
        ProcessBuilder builder = process(output, program, arguments);
        // No run pays for writing out what an earlier one left in memory.
        administer("checkpoint");
        new ProcessBuilder("sync").start().waitFor();
        long start = System.nanoTime();
        Process process = builder.start();
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            largestFile =
                    Math.max(largestFile, new Home(home()).database().toFile().length());
        }
        int exitCode = process.exitValue();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (exitCode != 0) {
            throw new IllegalStateException(
                    List.of(arguments) + " ended with " + exitCode + ":\n" + Files.readString(output, UTF_8));
        }
        return seconds;
    }

    private Map<String, String> variables() {
        return server == null ? Map.of() : Map.of("KENSHIN_DB_URL", server.getJdbcUrl("postgres", name));
    }

    private void administer(String sql) throws SQLException {
        if (server != null) {
            try (Connection connection = server.getPostgresDatabase().getConnection();
                    Statement statement = connection.createStatement()) {
                statement.execute(sql);
            }
        }
    }

    @Override
    public void close() throws SQLException, IOException {
        administer("drop database " + name + " with (force)");
        FileSystemUtils.deleteRecursively(home());
    }
}
