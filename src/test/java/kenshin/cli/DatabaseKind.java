package kenshin.cli;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import kenshin.store.DatabaseServer;
import kenshin.store.Home;
import kenshin.store.SafeFiles;
import kenshin.store.Storage;
import org.apache.commons.io.function.Uncheck;

/** The two databases. One real PostgreSQL server is started for the whole test JVM, with a database for each test. */
public enum DatabaseKind {
    H2,
    POSTGRESQL;

    private static final AtomicInteger CREATED = new AtomicInteger();
    private static EmbeddedPostgres server;

    /** A home or a database that the product has given its tables, and nothing else. */
    private String template;

    /** The variables that select a new, empty database. */
    Map<String, String> create() {
        return this == H2 ? Map.of() : copyOf("template1");
    }

    /** As {@link #create}, with the tables already there: making them costs as much as a small night. */
    synchronized Map<String, String> createWithTables(Home home) {
        if (template == null) {
            template = makeTemplate();
        }
        if (this == POSTGRESQL) {
            return copyOf(template);
        }
        SafeFiles.write(home.database(), out -> Files.copy(Path.of(template), out));
        return Map.of();
    }

    private String makeTemplate() {
        Home home = new Home(Uncheck.get(() -> Files.createTempDirectory(Path.of("target"), "template-")));
        DatabaseServer database = DatabaseServer.from(create()).orElse(null);
        new Storage(home, database).openToWrite("template").close();
        return database == null ? home.database().toString() : database.url().replaceFirst(".*/", "");
    }

    private static Map<String, String> copyOf(String template) {
        String name = "kenshin_" + CREATED.incrementAndGet();
        try (Connection connection = server().getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name + " template " + template);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return Map.of(
                "KENSHIN_DB_URL",
                "jdbc:postgresql://localhost:" + server.getPort() + "/" + name,
                "KENSHIN_DB_USER",
                "postgres");
    }

    private static synchronized EmbeddedPostgres server() {
        if (server == null) {
            try {
                server = EmbeddedPostgres.builder()
                        .setLocaleConfig("locale", "C.UTF-8")
                        // It would keep visiting the databases of all the tests that have ended.
                        .setServerConfig("autovacuum", "off")
                        .setServerConfig("track_counts", "off")
                        .setServerConfig("wal_level", "minimal")
                        .setServerConfig("max_wal_senders", "0")
                        .setServerConfig("full_page_writes", "off")
                        .start();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return server;
    }
}
