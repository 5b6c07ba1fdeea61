package kenshin.store;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import kenshin.core.Coded;
import org.springframework.stereotype.Component;

/** Remembers which derived files are out of date, so that one is rewritten even if the run that outdated it dies. */
@Component
public final class StaleOutputs {
    private final Database database;

    /** A family of derived files. */
    public enum Kind implements Coded {
        /** By reading date. */
        INVOICE_LIST,
        /** By month. */
        RECONCILIATION
    }

    StaleOutputs(Database database) {
        this.database = database;
    }

    /** A subject may be there many times: a unique key would make parallel steps wait for each other. */
    public void mark(Kind kind, Collection<?> subjects) {
        database.updateEach(
                "insert into stale_output (kind, subject) values (?, ?)",
                subjects.stream().distinct().toList(),
                subject -> Values.of(kind, subject.toString()));
    }

    public void rewrite(Kind kind, Consumer<String> writer) {
        Parallel.forEach(subjects(kind), subject -> {
            writer.accept(subject);
            unmark(kind, subject);
        });
    }

    public void unmark(Kind kind, String subject) {
        database.update("delete from stale_output where kind = ? and subject = ?", kind, subject);
    }

    public List<String> subjects(Kind kind) {
        return database.list(
                "select distinct subject from stale_output where kind = ? order by subject",
                row -> row.text("subject"),
                kind);
    }
}
