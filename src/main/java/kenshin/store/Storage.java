package kenshin.store;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import kenshin.core.RefusedException;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * Where one installation keeps its data.
 *
 * @param server null for the embedded database
 */
public record Storage(Home home, @Nullable DatabaseServer server) {
    private static final Duration WRITER_PATIENCE = Duration.ofSeconds(60);
    private static final Duration READER_PATIENCE = Duration.ofSeconds(20);
    private static final Duration READER_PATIENCE_WITH_A_RUN = Duration.ofSeconds(1);
    private static final int SPARE_CONNECTIONS = 4;
    private static final long CONNECT_MILLIS = 10_000;

    /**
     * Takes the run lock, and keeps it until the database is closed.
     *
     * @param holder what a second run is told about this one
     * @throws LockedException if another run has it
     */
    public Database openToWrite(String holder) {
        SafeFiles.createFolder(home.root());
        RunLock lock = Rehearsal.waitedOut(
                () -> server == null ? HomeLock.acquire(home, holder) : ServerLock.acquire(server, holder));
        try {
            return new Database(server == null ? embeddedToWrite() : serverToWrite(server), this, lock);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** Throws {@link LockedException} if a run is at work in the home. */
    public void requireIdle() {
        HomeLock.acquire(home, "").close();
    }

    /** Whether kenshin has made no database here, and no run is making one. It creates nothing. */
    @API(status = INTERNAL)
    public boolean isBlank() {
        if (server == null) {
            return !Files.exists(home.database()) && !HomeLock.isHeld(home);
        }
        try (HikariDataSource pool = serverPool(server, false)) {
            return Schema.isBlank(pool);
        }
    }

    /** Takes no lock, unless the database has first to be created or upgraded. */
    public Database openToRead() {
        return openToRead(server == null && HomeLock.isHeld(home) ? READER_PATIENCE_WITH_A_RUN : READER_PATIENCE);
    }

    /** As {@link #openToRead()}, for the console, which never waits for the embedded file and keeps off it during a run. */
    public Database openIfFree() {
        if (server == null && HomeLock.isHeld(home)) {
            throw new LockedException(HomeLock.holderOf(home));
        }
        return openToRead(Duration.ZERO);
    }

    /** Whether the embedded file should be let go: a run has the lock, or a reader has waited since the last call. */
    public boolean isWanted() {
        return server == null && (EmbeddedDatabase.takeKnock(home) || HomeLock.isHeld(home));
    }

    private Database openToRead(Duration patience) {
        HikariDataSource pool = server == null ? embeddedIfCurrent(patience) : serverIfCurrent(server, false);
        return pool == null ? openToWrite("upgrade") : new Database(pool, this, null);
    }

    /** For a worker, which must never upgrade the database under its manager. */
    public Database openAsItIs() {
        HikariDataSource pool = serverIfCurrent(requireServer(), false);
        if (pool == null) {
            throw new RefusedException("store.not_current");
        }
        return new Database(pool, this, null);
    }

    public DatabaseServer requireServer() {
        if (server == null) {
            throw new RefusedException("store.needs_server");
        }
        return server;
    }

    private HikariDataSource embeddedToWrite() {
        HikariDataSource pool = embeddedIfCurrent(WRITER_PATIENCE);
        if (pool != null) {
            return pool;
        }
        SafeFiles.restrict(home.root());
        EmbeddedDatabase.migrate(home);
        return embeddedPool();
    }

    private @Nullable HikariDataSource embeddedIfCurrent(Duration patience) {
        if (!Files.exists(home.database())) {
            return null;
        }
        // This connection keeps the file ours until the pool has one of its own.
        try (Connection first = EmbeddedDatabase.connect(home, patience)) {
            return Schema.isCurrent(new SingleConnectionDataSource(first, true)) ? embeddedPool() : null;
        } catch (SQLException e) {
            throw new DataAccessResourceFailureException("Cannot open the embedded database", e);
        }
    }

    private HikariDataSource embeddedPool() {
        HikariConfig config = poolConfig(EmbeddedDatabase.url(home.database()));
        config.setDataSource(new OneWriteAtATime(config.getJdbcUrl()));
        // H2 closes the file with its last connection, so none may retire.
        config.setMaxLifetime(0);
        return new HikariDataSource(config);
    }

    private static HikariDataSource serverToWrite(DatabaseServer server) {
        HikariDataSource current = serverIfCurrent(server, true);
        if (current != null) {
            return current;
        }
        try (HikariDataSource pool = serverPool(server, true)) {
            Schema.migrate(pool, true);
        }
        return serverPool(server, true);
    }

    private static @Nullable HikariDataSource serverIfCurrent(DatabaseServer server, boolean holdsRunLock) {
        HikariDataSource pool = serverPool(server, holdsRunLock);
        boolean current = false;
        try {
            current = Schema.isCurrent(pool);
            return current ? pool : null;
        } finally {
            if (!current) {
                pool.close();
            }
        }
    }

    private static HikariDataSource serverPool(DatabaseServer server, boolean holdsRunLock) {
        HikariConfig config = poolConfig(server.url());
        config.setDataSourceProperties(server.properties());
        config.setConnectionInitSql(ServerSessions.ofPool(holdsRunLock));
        // Left to itself, the pool would put a connection back to the server's default after a snapshot.
        config.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
        return new HikariDataSource(config);
    }

    private static HikariConfig poolConfig(String url) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(url);
        config.setMinimumIdle(1);
        config.setMaximumPoolSize(Batch.THREADS + SPARE_CONNECTIONS);
        config.setConnectionTimeout(CONNECT_MILLIS);
        return config;
    }
}
