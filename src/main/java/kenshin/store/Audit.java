package kenshin.store;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Who did what, when and why. An entry commits with the change that it describes. */
@Component
public final class Audit {
    private final Database database;
    private final Clock clock;

    /** One action; ids rise with time. */
    public record Entry(long id, Instant at, String operator, String action, String subject, String reason) {}

    /** What differs between the entries of one action on many subjects. */
    @API(status = INTERNAL)
    public record Note(String subject, String reason) {}

    Audit(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** The reason as it will be stored; an action that moves money is refused without one. */
    public static String requireReason(String reason) {
        if (reason.isBlank()) {
            throw new RefusedException("store.reason_needed");
        }
        return Message.withoutControls(reason).strip();
    }

    /** Stores the changes and their entries in one transaction, and only then tells their results. */
    @API(status = INTERNAL)
    public void commit(Run run, List<Change> changes, String reason) {
        database.inTransaction(() -> changes.forEach(change -> {
            change.write().run();
            record(run.operator(), change.action(), change.subject(), reason);
        }));
        changes.forEach(change -> run.tell(new Notice(Notice.Level.INFO, "", change.result())));
    }

    /** For what happens to a file and not to the books. If the deed fails, there is no entry; else it is on the disk. */
    @API(status = INTERNAL)
    public void witness(String operator, String action, String subject, String note, Runnable deed) {
        database.inTransaction(() -> {
            record(operator, action, subject, note);
            deed.run();
        });
        database.sync();
    }

    public void record(String operator, String action, String subject, String reason) {
        recordEach(operator, action, List.of(new Note(subject, reason)));
    }

    /** One statement for a page of entries. */
    @API(status = INTERNAL)
    public void recordEach(String operator, String action, List<Note> notes) {
        database.updateEach(
                "insert into audit (acted_at, operator, action, subject, reason) values (?, ?, ?, ?, ?)",
                notes,
                note -> Values.of(
                        clock.instant(),
                        operator,
                        action,
                        Message.withoutControls(note.subject()),
                        Message.withoutControls(note.reason())));
    }

    /** The latest entries before an id, newest first. */
    public List<Entry> before(long id, int limit) {
        return latest("audit_id < ?", id, limit);
    }

    /** The latest entries for one action on one subject, newest first. */
    @API(status = INTERNAL)
    public List<Entry> about(String action, String subject, int limit) {
        return latest("action = ? and subject = ?", action, subject, limit);
    }

    /** Every entry for one action on the subjects that start alike, newest first. */
    @API(status = INTERNAL)
    public List<Entry> aboutEach(String action, String subjectStart) {
        return latest(
                "action = ? and left(subject, ?) = ?", action, subjectStart.length(), subjectStart, Integer.MAX_VALUE);
    }

    /** The latest entry of either action. */
    @API(status = INTERNAL)
    public Optional<Entry> lastOf(String action, String other) {
        return latest("action in (?, ?)", action, other, 1).stream().findFirst();
    }

    private List<Entry> latest(String condition, Object... parametersAndLimit) {
        return database.list(
                "select * from audit where " + condition + " order by audit_id desc limit ?",
                row -> new Entry(
                        row.number("audit_id"),
                        row.instant("acted_at"),
                        row.text("operator"),
                        row.text("action"),
                        row.text("subject"),
                        row.text("reason")),
                parametersAndLimit);
    }
}
