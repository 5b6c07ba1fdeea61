package kenshin.workers;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import kenshin.core.Coded;
import kenshin.core.Message;
import kenshin.store.Count;
import kenshin.store.Database;
import kenshin.store.Notice;
import kenshin.store.Progress;
import kenshin.store.Run;
import org.springframework.stereotype.Component;

/** Carries what a worker's run has to report to the manager's. A report commits with its chunk, so it counts once. */
@Component
record Reports(Database database) implements Progress {
    private enum Topic implements Coded {
        ADVANCE,
        COUNT,
        NOTICE,
        FILE,
        FAILURE
    }

    private record Report(Topic kind, String code, long amount, String text, String message) {}

    @Override
    public void advance(long done) {
        add(new Report(Topic.ADVANCE, "", done, "", ""));
    }

    @Override
    public void counted(Count what, long more) {
        add(new Report(Topic.COUNT, what.code(), more, "", ""));
    }

    @Override
    public void notice(Notice notice) {
        add(new Report(
                Topic.NOTICE,
                notice.level().code(),
                0,
                notice.place(),
                notice.message().pack()));
    }

    @Override
    public void wrote(Path file) {
        add(new Report(Topic.FILE, "", 0, file.toString(), ""));
    }

    void failed(Message cause) {
        add(new Report(Topic.FAILURE, "", 0, "", cause.pack()));
    }

    /** Tells the run all that has come, and the listener why any partition failed. */
    void passOn(Run run, Consumer<Message> onFailure) {
        List<Report> reports = database.list(
                "delete from worker_report returning *",
                row -> new Report(
                        row.code("kind", Topic.class),
                        row.text("code"),
                        row.number("amount"),
                        row.text("place"),
                        row.text("message")));
        for (Report report : reports) {
            switch (report.kind()) {
                case ADVANCE -> run.progress().advance(report.amount());
                case COUNT -> run.count(Coded.of(Count.class, report.code()), report.amount());
                case NOTICE ->
                    run.tell(new Notice(
                            Coded.of(Notice.Level.class, report.code()),
                            report.text(),
                            Message.unpack(report.message())));
                case FILE -> run.wrote(Path.of(report.text()));
                case FAILURE -> onFailure.accept(Message.unpack(report.message()));
            }
        }
    }

    private void add(Report report) {
        database.inTransaction(() -> database.update(
                "insert into worker_report (kind, code, amount, place, message) values (?, ?, ?, ?, ?)",
                report.kind(),
                report.code(),
                report.amount(),
                report.text(),
                report.message()));
    }
}
