package kenshin.cli;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** The two databases. One real PostgreSQL server is started for the whole test JVM, with a database for each test. */
public enum DatabaseKind {
    H2,
    POSTGRESQL;

    private static final AtomicInteger CREATED = new AtomicInteger();
    private static EmbeddedPostgres server;

    /** The variables that select a new, empty database. */
    Map<String, String> create() {
        if (this == H2) {
            return Map.of();
        }
        String name = "kenshin_" + CREATED.incrementAndGet();
        try (Connection connection = server().getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name);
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
                        .start();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return server;
    }
}
