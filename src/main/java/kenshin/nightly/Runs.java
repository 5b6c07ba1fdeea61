package kenshin.nightly;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import kenshin.core.Message;
import kenshin.nightly.RunRecord.Status;
import kenshin.nightly.Task.Command;
import kenshin.store.Batch;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** The record of runs, and of the steps that Spring Batch ran for each. */
@Component
public final class Runs {
    private final Database database;
    private final ObjectProvider<Batch> batch;
    private final Clock clock;

    /** One attempt at one step. {@code subject} is the file, date or month that its job worked on. */
    public record Step(String job, String subject, String name, String status, long read, long written, long skipped) {}

    Runs(Database database, ObjectProvider<Batch> batch, Clock clock) {
        this.database = database;
        this.batch = batch;
        this.clock = clock;
    }

    /** The latest runs before a number, newest first. */
    public List<RunRecord> before(long id, int limit) {
        return database
                .list("select * from run where run_id < ? order by run_id desc limit ?", RunRecord::of, id, limit)
                .stream()
                .map(this::asItStands)
                .toList();
    }

    public Optional<RunRecord> find(long id) {
        return database.find("select * from run where run_id = ?", RunRecord::of, id)
                .map(this::asItStands);
    }

    public List<Step> steps(long runId) {
        return database.list(
                """
                select i.job_name, s.step_name, s.status, s.read_count, s.write_count, s.read_skip_count,
                    (select n.parameter_value from batch_job_execution_params n
                     where n.job_execution_id = e.job_execution_id and n.parameter_name = 'subject') as subject
                from batch_job_execution_params p
                join batch_job_execution e on e.job_execution_id = p.job_execution_id
                join batch_job_instance i on i.job_instance_id = e.job_instance_id
                join batch_step_execution s on s.job_execution_id = e.job_execution_id
                where p.parameter_name = 'in_run' and p.parameter_value = ? order by s.step_execution_id""",
                row -> new Step(
                        row.text("job_name"),
                        Message.withoutControls(Objects.toString(row.textOrNull("subject"), "")),
                        row.text("step_name"),
                        row.text("status"),
                        row.number("read_count"),
                        row.number("write_count"),
                        row.number("read_skip_count")),
                Long.toString(runId));
    }

    /** The runs that can be resumed, newest first. */
    public List<RunRecord> unfinished() {
        return database
                .list(
                        "select * from run where status in ('failed', 'killed', 'running') order by run_id desc",
                        RunRecord::of)
                .stream()
                .map(this::asItStands)
                .filter(run -> run.status().canBeResumed())
                .toList();
    }

    public Optional<RunRecord> lastNight() {
        return database.find(
                        "select * from run where command = ? order by run_id desc limit 1",
                        RunRecord::of,
                        Command.NIGHTLY)
                .map(this::asItStands);
    }

    /** Changes whenever a run starts or ends; empty while one may be writing. */
    @API(status = INTERNAL)
    public Optional<String> stamp() {
        // In this order: a run that ends in between changes the stamp, and one that has not ended holds the lock.
        return database.find(
                        "select concat(max(run_id), ' ', max(ended_at)) as stamp from run", row -> row.text("stamp"))
                .filter(stamp -> !database.isBeingWritten());
    }

    /** The caller holds the lock, so nothing else can be running. */
    void recover() {
        if (database.number("select count(*) from run where status not in ('done', 'held', 'superseded')") > 0) {
            database.update("update run set status = ? where status = ?", Status.KILLED, Status.RUNNING);
            batch.getObject().recover();
        }
    }

    long start(Task task, LocalDate businessDate, String operator) {
        long id = database.number("select max(run_id) from run") + 1;
        database.update(
                "insert into run (run_id, command, arguments, business_date, operator, started_at, status) values (?, ?, ?, ?, ?, ?, ?)",
                id,
                task.command(),
                JsonMapper.shared().writeValueAsString(task.options()),
                businessDate,
                operator,
                clock.instant(),
                Status.RUNNING);
        return id;
    }

    void restart(long id) {
        batch.getObject().recover();
        database.update(
                "update run set status = ?, ended_at = null, failure = null where run_id = ?", Status.RUNNING, id);
    }

    void end(long id, Status status, @Nullable Message failure) {
        database.update(
                "update run set status = ?, ended_at = ?, failure = ? where run_id = ?",
                status,
                clock.instant(),
                failure,
                id);
        database.sync();
    }

    void supersede(long id) {
        database.update("update run set status = ? where run_id = ?", Status.SUPERSEDED, id);
    }

    /** For a call that was refused: nothing was changed, so there is nothing to record. */
    void forget(long id) {
        database.update("delete from run where run_id = ?", id);
    }

    private RunRecord asItStands(RunRecord run) {
        return run.status() == Status.RUNNING && !database.isBeingWritten() ? run.killed() : run;
    }
}
