package kenshin.nightly;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import kenshin.billing.HoldList;
import kenshin.billing.InvoiceTable;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.intake.Backlog;
import kenshin.ledger.ClosedMonths;
import kenshin.nightly.RunRecord.Status;
import kenshin.nightly.Task.Command;
import kenshin.store.Audit;
import kenshin.store.Database;
import kenshin.store.Failures;
import kenshin.store.Logs;
import kenshin.store.Notice;
import kenshin.store.Outcome;
import kenshin.store.Run;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Starts, resumes and records runs. Use it in a workspace that was opened to write. */
@Component
public final class Operations {
    private final Database database;
    private final Runs runs;
    private final Pipeline pipeline;
    private final HoldList holds;
    private final InvoiceTable invoiceLists;
    private final Audit audit;
    private final Backlog backlog;
    private final ClosedMonths closedMonths;

    Operations(
            Database database,
            Runs runs,
            Pipeline pipeline,
            HoldList holds,
            InvoiceTable invoiceLists,
            Audit audit,
            Backlog backlog,
            ClosedMonths closedMonths) {
        this.database = database;
        this.runs = runs;
        this.pipeline = pipeline;
        this.holds = holds;
        this.invoiceLists = invoiceLists;
        this.audit = audit;
        this.backlog = backlog;
        this.closedMonths = closedMonths;
    }

    /** Asking again for what did not finish, on the same business date, resumes it. */
    public Outcome perform(Caller caller, Task task) {
        requireNotEarlier(task, caller.today());
        Optional<RunRecord> unfinished = runs.unfinished().stream()
                .filter(run -> run.task().equals(task) && run.businessDate().equals(caller.today()))
                .findFirst();
        if (unfinished.isPresent()) {
            return resume(caller, unfinished.get());
        }
        long id = runs.start(task, caller.today(), caller.operator());
        return carryOut(caller.run(id, caller.today()), task, () -> runs.forget(id));
    }

    /** Resumes a run on its own business date; with no number, the latest that did not finish. Empty if there is none. */
    public Optional<Outcome> rerun(Caller caller, @Nullable Long id) {
        Optional<RunRecord> run = id == null
                ? runs.unfinished().stream().findFirst()
                : Optional.of(runs.find(id).orElseThrow(() -> new RefusedException("nightly.no_such_run", id)));
        return run.filter(found -> found.status().canBeResumed()).map(found -> {
            runs.lastNight()
                    .filter(night ->
                            night.id() > found.id() && night.businessDate().isAfter(found.businessDate()))
                    .ifPresent(night -> {
                        throw new RefusedException(
                                "nightly.too_old_to_resume",
                                found.id(),
                                night.businessDate(),
                                found.task().commandLine());
                    });
            return resume(caller, found);
        });
    }

    /** One action at the operator's desk. It is a single transaction, and is audited instead of recorded as a run. */
    public Outcome act(Caller caller, Consumer<Run> action) {
        Run run = caller.unrecorded();
        action.accept(run);
        pipeline.interest().bringUpToDate(run);
        database.sync();
        holds.writeReport(run);
        invoiceLists.rewriteFiles(run);
        Logs.report(run);
        return run.outcome();
    }

    private void requireNotEarlier(Task task, LocalDate today) {
        if (task.command() == Command.NIGHTLY && !task.allowsEarlierDate()) {
            runs.lastNight()
                    .filter(night -> today.isBefore(night.businessDate()))
                    .ifPresent(night -> {
                        throw new RefusedException("nightly.earlier_date", today, night.businessDate());
                    });
        }
    }

    private Outcome resume(Caller caller, RunRecord record) {
        runs.restart(record.id());
        audit.record(caller.operator(), "rerun", "run " + record.id(), "");
        Run run = caller.run(record.id(), record.businessDate());
        run.say("nightly.resuming", record.id());
        if (record.businessDate().isBefore(caller.today()) && record.writesBankFiles()) {
            run.warn("nightly.resumed_late", record.businessDate(), caller.today());
        }
        return carryOut(run, record.task(), () -> runs.end(record.id(), record.status(), record.failure()));
    }

    private Outcome carryOut(Run run, Task task, Runnable ifRefused) {
        try {
            if (task.posts()) {
                closedMonths.requireOpen(run.today());
            }
            pipeline.carryOut(run, task);
            recallRejections(run, task);
            Logs.report(run);
            attemptsCoveredBy(run, task).forEach(earlier -> runs.supersede(earlier.id()));
        } catch (RefusedException e) {
            ifRefused.run();
            throw e;
        } catch (RuntimeException e) {
            fail(run, e);
        }
        try {
            Outcome outcome = run.outcome();
            runs.end(run.id(), statusOf(outcome), failureOf(outcome));
        } catch (RuntimeException e) {
            // The next run to take the lock finds this one unfinished.
            fail(run, e);
        }
        return run.outcome();
    }

    /** Rows that a dead run rejected must not go unmentioned, unless this one has just corrected them. */
    private void recallRejections(Run run, Task task) {
        long rows = attemptsCoveredBy(run, task).stream()
                .mapToLong(earlier -> backlog.rowsRejectedBy(earlier.id()))
                .sum();
        if (rows > 0) {
            run.tell(Notice.of(Notice.Level.HELD, "nightly.rejected_earlier", rows));
        }
    }

    private List<RunRecord> attemptsCoveredBy(Run run, Task task) {
        return runs.unfinished().stream()
                .filter(earlier -> earlier.id() < run.id() && task.covers(earlier.task()))
                .toList();
    }

    private static void fail(Run run, RuntimeException failure) {
        LoggerFactory.getLogger(Operations.class).error("Run {} failed", run.id(), failure);
        Notice notice = new Notice(Notice.Level.ERROR, "", Failures.describe(failure));
        if (run.outcome().notices().stream()
                .noneMatch(told -> told.message().key().equals(notice.message().key()))) {
            run.tell(notice);
        }
    }

    private static Status statusOf(Outcome outcome) {
        return switch (outcome.exitCode()) {
            case DONE -> Status.DONE;
            case HELD -> Status.HELD;
            default -> Status.FAILED;
        };
    }

    private static @Nullable Message failureOf(Outcome outcome) {
        return outcome.notices().stream()
                .filter(notice -> notice.level() == Notice.Level.ERROR)
                .map(Notice::message)
                .findFirst()
                .orElse(null);
    }
}
