package kenshin.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import kenshin.core.RefusedException;
import org.apache.commons.io.function.Uncheck;
import org.h2.api.ErrorCode;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** The H2 file in the home, which one process at a time can have open. */
final class EmbeddedDatabase {
    private static final String SETTINGS = String.join(
            ";",
            "",
            // By default a commit is acknowledged before it is written.
            "WRITE_DELAY=0",
            // After a kill, H2 2.5 can miss a commit that went into reused space, and later take it for another one.
            "REUSE_SPACE=FALSE",
            "MAX_COMPACT_TIME=0",
            "DB_CLOSE_ON_EXIT=FALSE",
            // The trace file would hold failed statements with their values.
            "TRACE_LEVEL_FILE=0",
            "DATABASE_EVENT_LISTENER='" + WholeSchema.class.getName() + "'",
            "LOCK_TIMEOUT=60000",
            "CACHE_SIZE=65536",
            "QUERY_CACHE_SIZE=64");

    private static final Duration RETRY_PAUSE = Duration.ofMillis(200);
    private static final String SUFFIX = ".mv.db";

    static {
        disarmExitHook();
    }

    private EmbeddedDatabase() {}

    /**
     * On SIGTERM H2 saves from a thread of its own, whatever its settings, and so outside {@link OneWriteAtATime}.
     * Without that, SIGTERM is as harmless as SIGKILL.
     */
    private static void disarmExitHook() {
        try {
            Field terminated =
                    Class.forName("org.h2.engine.OnExitDatabaseCloser").getDeclaredField("terminated");
            terminated.setAccessible(true);
            terminated.setBoolean(null, true);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This version of H2 has another exit hook", e);
        }
    }

    static String url(Path file) {
        String path = file.toString();
        if (path.contains(";")) {
            throw new RefusedException("store.semicolon_in_home", path);
        }
        return "jdbc:h2:file:" + path.substring(0, path.length() - SUFFIX.length()) + SETTINGS;
    }

    /** Waits for another process, such as an export or the console, to let go of the file. */
    static Connection connect(Home home, Duration patience) {
        for (long tries = patience.dividedBy(RETRY_PAUSE); ; tries--) {
            try {
                return DriverManager.getConnection(url(home.database()));
            } catch (SQLException e) {
                if (e.getErrorCode() != ErrorCode.DATABASE_ALREADY_OPEN_1) {
                    throw new DataAccessResourceFailureException("Cannot open the embedded database", e);
                }
                if (tries <= 0) {
                    throw new LockedException(HomeLock.otherHolderOf(home));
                }
                Uncheck.run(() -> Files.write(knockFile(home), new byte[0]));
                LockSupport.parkNanos(RETRY_PAUSE.toNanos());
            }
        }
    }

    /** Whether a process has been waiting for the file since this was last asked. */
    static boolean takeKnock(Home home) {
        return Uncheck.getAsBoolean(() -> Files.deleteIfExists(knockFile(home)));
    }

    private static Path knockFile(Home home) {
        return home.root().resolve(".database-wanted");
    }

    /** H2 cannot roll a change of schema back, so it is made on a copy that then takes the file's place. */
    static void migrate(Home home) {
        Path draft = home.root().resolve(".migrating" + SUFFIX);
        try {
            Files.deleteIfExists(draft);
            if (Files.exists(home.database())) {
                Files.copy(home.database(), draft);
            }
            try (Connection connection = DriverManager.getConnection(url(draft))) {
                SafeFiles.restrict(draft);
                Schema.migrate(new SingleConnectionDataSource(connection, true), false);
            }
            SafeFiles.publish(draft, home.database());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (SQLException e) {
            throw new DataAccessResourceFailureException("Cannot create the embedded database", e);
        }
    }
}
