package kenshin.workers;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import kenshin.core.Message;
import kenshin.store.Database;
import kenshin.store.ExplainedFailure;
import kenshin.store.Fence;
import kenshin.store.Release;
import kenshin.store.Row;
import kenshin.store.Values;
import org.springframework.stereotype.Component;

/** Who may write each partition. Times are the database's, so that the machines' clocks need not agree. */
@Component
public final class Leases {
    /** A worker that still answers, but has committed nothing for this long, is taken to hang. */
    private static final int STALL_SECONDS = 600;

    private static final String SESSION_PREFIX = "kenshin lease ";

    private final Database database;

    /** One worker's right to one partition, until the manager takes it away. */
    record Lease(long stepExecutionId, String workerId, String token, Assignment assignment) {
        static Lease of(Row row) {
            return new Lease(
                    row.number("step_execution_id"),
                    row.text("worker_id"),
                    row.text("token"),
                    Assignment.parse(row.text("assignment")));
        }
    }

    Leases(Database database) {
        this.database = database;
    }

    /** Whoever takes the run lock calls this first: a dead manager's workers may still be writing. */
    public void revokeAll() {
        if (database.isOnServer() && database.number("select count(*) from worker_lease") > 0) {
            withoutSessions(
                    SESSION_PREFIX + "%",
                    () -> database.inTransaction(() -> {
                        for (String table : List.of("worker_lease", "worker_report", "int_channel_message")) {
                            database.update("delete from " + table);
                        }
                    }));
        }
    }

    void offer(Collection<Long> stepExecutionIds, Assignment assignment) {
        database.inTransaction(() -> database.updateEach(
                "insert into worker_lease (step_execution_id, version, assignment) values (?, ?, ?)",
                stepExecutionIds,
                id -> Values.of(id, Release.VERSION, assignment.toJson())));
    }

    /** Empty if another worker has it, or it is no longer wanted: a request may come twice, or late. */
    Optional<Lease> claim(long stepExecutionId, String workerId) {
        return database.find("""
                update worker_lease set worker_id = ?, token = ?, renewed_at = clock_timestamp()
                where step_execution_id = ? and version = ? and token is null returning *""", Lease::of, workerId, UUID.randomUUID().toString(), stepExecutionId, Release.VERSION);
    }

    void giveBack(Lease lease) {
        database.update("delete from worker_lease where token = ?", lease.token());
    }

    /** Leaves the partition on offer again. */
    void revoke(Lease lease) {
        withoutSessions(
                SESSION_PREFIX + lease.token(),
                () -> database.update(
                        "update worker_lease set worker_id = null, token = null where token = ?", lease.token()));
    }

    /** The commit holds the lease's row, so it lands wholly before a revocation or not at all. */
    Fence fence(Lease lease) {
        return new Fence() {
            @Override
            public void atBegin(Connection connection) throws SQLException {
                try (PreparedStatement name = connection.prepareStatement(
                        "select set_config('application_name', ?, true) from worker_lease where token = ?")) {
                    name.setString(1, SESSION_PREFIX + lease.token());
                    name.setString(2, lease.token());
                    try (ResultSet held = name.executeQuery()) {
                        requireHeld(held.next());
                    }
                }
            }

            @Override
            public void beforeCommit() {
                requireHeld(database.update(
                                "update worker_lease set renewed_at = clock_timestamp() where token = ?", lease.token())
                        == 1);
            }
        };
    }

    boolean isHeld(Lease lease) {
        return database.number("select count(*) from worker_lease where token = ?", lease.token()) == 1;
    }

    boolean isAnyOpen() {
        return database.number("select count(*) from worker_lease") > 0;
    }

    List<Long> unclaimed() {
        return database.list(
                "select step_execution_id from worker_lease where token is null",
                row -> row.number("step_execution_id"));
    }

    List<Lease> lost(Collection<String> liveWorkers) {
        return database.list("""
                select * from worker_lease where token is not null and (
                    renewed_at < clock_timestamp() - ? * interval '1 second'
                    or (not worker_id = any(?) and renewed_at < clock_timestamp() - interval '1 second'))""", Lease::of, STALL_SECONDS, liveWorkers);
    }

    Optional<String> otherVersionOnOffer() {
        return database.find(
                "select version from worker_lease where version <> ? limit 1",
                row -> row.text("version"),
                Release.VERSION);
    }

    private static void requireHeld(boolean held) {
        if (!held) {
            throw new ExplainedFailure(Message.of("workers.lease_lost"));
        }
    }

    /** A paused worker's open transaction would block the change, and one begun just before it would block its successor. */
    private void withoutSessions(String namePattern, Runnable change) {
        String end =
                "select count(pg_terminate_backend(pid)) from pg_stat_activity where datname = current_database() and usename = current_user and application_name like ?";
        database.number(end, namePattern);
        change.run();
        database.number(end, namePattern);
    }
}
