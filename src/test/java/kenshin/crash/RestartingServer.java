package kenshin.crash;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import kenshin.cli.Child;

/** A PostgreSQL server of one test's own, which comes back on the same port with the same data. */
final class RestartingServer implements AutoCloseable {
    private final Path data;
    private EmbeddedPostgres server;

    RestartingServer(Path data) throws IOException {
        this.data = data;
        this.server = start(0);
    }

    /** Returns its URL. */
    String createDatabase(String name) {
        try (Connection connection = server.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return "jdbc:postgresql://localhost:" + server.getPort() + "/" + name;
    }

    /** SIGQUIT is PostgreSQL's immediate shutdown: it writes nothing more, and recovers from its log when it starts. */
    void restart(boolean abruptly) throws IOException {
        if (abruptly) {
            String pid = Files.readAllLines(data.resolve("postmaster.pid")).get(0);
            ProcessHandle postmaster = ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
            try (Child kill = new Child(List.of("sh", "-c", "kill -QUIT " + postmaster.pid()), Map.of())) {
                kill.result().expect(0);
            }
            while (Files.exists(data.resolve("postmaster.pid"))) {
                LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
            }
        }
        server.close();
        server = start(server.getPort());
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private EmbeddedPostgres start(int port) throws IOException {
        return EmbeddedPostgres.builder()
                .setLocaleConfig("locale", "C.UTF-8")
                .setDataDirectory(data)
                .setCleanDataDirectory(false)
                .setPGStartupWait(Duration.ofMinutes(2))
                .setPort(port)
                .start();
    }
}
