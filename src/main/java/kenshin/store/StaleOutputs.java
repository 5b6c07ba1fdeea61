package kenshin.store;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import kenshin.core.Coded;
import org.apiguardian.api.API;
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
        RECONCILIATION,
        /** By month: a report with every check, which could not be written. */
        @API(status = INTERNAL)
        FULL_RECONCILIATION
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
        tryToRewrite(kind, subject -> {
            writer.accept(subject);
            return true;
        });
    }

    /** A subject stays marked unless the writer says that it has written it. */
    @API(status = INTERNAL)
    public void tryToRewrite(Kind kind, Predicate<String> writer) {
        Parallel.forEach(subjects(kind), subject -> {
            if (writer.test(subject)) {
                unmark(kind, subject);
            }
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
