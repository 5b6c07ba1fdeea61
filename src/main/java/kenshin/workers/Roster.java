package kenshin.workers;

import java.time.Duration;
import java.util.List;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Release;
import org.springframework.stereotype.Component;

/** The workers that have been heard from lately. */
@Component
record Roster(Database database) {
    record LiveWorker(String id, String version, int threads) {
        boolean isOfThisRelease() {
            return version.equals(Release.VERSION);
        }
    }

    /** How long a silent worker counts as alive, and how long a manager waits with none. */
    static Duration patience() {
        return Duration.ofSeconds(Integer.getInteger("kenshin.worker-timeout", 30));
    }

    void answer(String workerId) {
        database.update("""
                insert into worker (worker_id, version, threads, seen_at) values (?, ?, ?, clock_timestamp())
                on conflict (worker_id) do update set seen_at = excluded.seen_at""", workerId, Release.VERSION, Batch.THREADS);
    }

    void leave(String workerId) {
        database.update(
                "delete from worker where worker_id = ? or seen_at < clock_timestamp() - interval '1 day'", workerId);
    }

    List<LiveWorker> alive() {
        return database.list(
                "select * from worker where seen_at > clock_timestamp() - ? * interval '1 second'",
                row -> new LiveWorker(row.text("worker_id"), row.text("version"), row.integer("threads")),
                patience().toSeconds());
    }
}
