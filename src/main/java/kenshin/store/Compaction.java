package kenshin.store;

import java.nio.file.Path;
import org.h2.mvstore.MVStore;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;

/** Gives back the space of H2's old page versions. H2 would do so only on a thread that delayed commits too. */
final class Compaction {
    private static final long WORTH_IT_BYTES = 8L << 20;
    private static final int MIN_LIVE_PERCENT = 25;

    private Compaction() {}

    /** Rewriting only at three quarters waste keeps its cost in proportion to what was written. */
    static boolean isDue(Database database, int ownSessions) {
        String info = "select cast(setting_value as bigint) from information_schema.settings where setting_name = ?";
        try {
            return database.number("select count(*) from information_schema.sessions") <= ownSessions
                    && database.number(info, "info.FILE_SIZE") > WORTH_IT_BYTES
                    && database.number(info, "info.FILL_RATE") * database.number(info, "info.CHUNKS_FILL_RATE")
                            < MIN_LIVE_PERCENT * 100L;
        } catch (DataAccessException closedByAFailure) {
            return false;
        }
    }

    /** Call with the run lock held and the database closed. The copy takes the file's place whole, or not at all. */
    static void run(Home home) {
        Path draft = SafeFiles.draftOf(home.database());
        try {
            SafeFiles.delete(draft);
            MVStore.compact(home.database().toString(), draft.toString(), false, null);
            SafeFiles.restrict(draft);
            SafeFiles.sync(draft);
            SafeFiles.publish(draft, home.database());
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(Compaction.class).warn("The database stays as large as it is", e);
            SafeFiles.delete(draft);
        }
    }
}
