package kenshin.collection;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import kenshin.collection.BankFiles.ForeignFileException;
import kenshin.core.RefusedException;
import kenshin.intake.PriceStore;
import kenshin.ledger.DebitSchedule;
import kenshin.ledger.DebitSchedule.Request;
import kenshin.ledger.DebitSchedule.Status;
import kenshin.ledger.DueDates;
import kenshin.ledger.OpenItem;
import kenshin.ledger.OpenItems;
import kenshin.ledger.SetOffs;
import kenshin.store.Audit;
import kenshin.store.Batch;
import kenshin.store.Count;
import kenshin.store.Database;
import kenshin.store.ExitCode;
import kenshin.store.Failures;
import kenshin.store.Groups;
import kenshin.store.HomeMode;
import kenshin.store.JobFailedException;
import kenshin.store.Notice;
import kenshin.store.Notice.Level;
import kenshin.store.Partitions.Range;
import kenshin.store.Run;
import kenshin.tariff.Retailer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Decides which debit dates get their files now, and moves on the items of dates that were missed. */
@Component
public final class Debits {
    private final Database database;
    private final PriceStore prices;
    private final Requests requests;
    private final DebitSchedule schedule;
    private final SetOffs setOffs;
    private final OpenItems openItems;
    private final DebitJob job;
    private final BankFiles bankFiles;
    private final DebitGate gate;
    private final Answers answers;
    private final Audit audit;
    private final HomeMode mode;
    private final WithdrawnFiles withdrawn;
    private final Dispatches dispatches;

    Debits(
            Database database,
            PriceStore prices,
            Requests requests,
            DebitSchedule schedule,
            SetOffs setOffs,
            OpenItems openItems,
            DebitJob job,
            BankFiles bankFiles,
            DebitGate gate,
            Answers answers,
            Audit audit,
            HomeMode mode,
            WithdrawnFiles withdrawn,
            Dispatches dispatches) {
        this.database = database;
        this.prices = prices;
        this.requests = requests;
        this.schedule = schedule;
        this.setOffs = setOffs;
        this.openItems = openItems;
        this.job = job;
        this.bankFiles = bankFiles;
        this.gate = gate;
        this.answers = answers;
        this.audit = audit;
        this.mode = mode;
        this.withdrawn = withdrawn;
        this.dispatches = dispatches;
    }

    /** Writes one date's files, or the same bytes again if they were written before. */
    public void writeFor(Run run, LocalDate date) {
        writeFor(run, date, null, null);
    }

    /** One retailer's, or else all. With a reason, input that could change them and has not been taken in is passed over. */
    @API(status = INTERNAL)
    public void writeFor(Run run, LocalDate date, @Nullable String retailerId, @Nullable String anywayBecause) {
        if (mode.isTrial()) {
            throw new RefusedException("trial.no_bank_file");
        }
        List<Retailer> retailers = prices.tariffs().retailers().stream()
                .filter(retailer -> retailerId == null || retailer.id().equals(retailerId))
                .toList();
        for (Retailer retailer : retailers) {
            alone(run, retailer, () -> {
                DebitDay day = new DebitDay(retailer.id(), date);
                Optional<Request> released = requests.find(day).filter(request -> request.status() == Status.RELEASED);
                catchUp(run, retailer);
                withdrawn.mend(run, day);
                if (released.isPresent()) {
                    bankFiles.release(run, released.get());
                    run.tell(
                            requests.wasDeclaredNotSent(day)
                                    ? Notice.of(Level.WARNING, "collection.never_send", retailer.id(), date)
                                    : Notice.of(Level.INFO, "collection.written_before", retailer.id(), date));
                } else if (requests.waiting(retailer.id()).contains(day)) {
                    write(run, retailer, day, anywayBecause);
                }
            });
        }
        if (run.outcome().files().isEmpty() && run.outcome().exitCode() == ExitCode.DONE) {
            run.say("collection.nothing_due", date);
            for (Retailer retailer : retailers) {
                requests.waiting(retailer.id()).stream()
                        .findFirst()
                        .ifPresent(day -> run.say("collection.next_date", retailer.id(), day.date()));
            }
        }
    }

    /** Writes the files whose cut-off has come, and those that a rebuild has withdrawn and not yet replaced. */
    public void writeDue(Run run) {
        if (mode.isTrial()) {
            return;
        }
        for (Retailer retailer : prices.tariffs().retailers()) {
            alone(run, retailer, () -> {
                catchUp(run, retailer);
                for (DebitDay day : requests.waiting(retailer.id())) {
                    if (!run.today().isBefore(dueDates(run).cutOff(retailer, day.date()))
                            || dispatches.rebuilds(day) > 0) {
                        write(run, retailer, day, null);
                    }
                }
                dispatches.warnOfUnsent(run, retailer, prices.book().calendar());
            });
        }
        gate.nameDoubtedContracts(run);
        answers.warnOfUnknown(run);
    }

    /** One retailer's failure must not cost the others their cut-off. */
    private static void alone(Run run, Retailer retailer, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(Debits.class).error("No bank file for {}", retailer.id(), e);
            run.tell(new Notice(Level.ERROR, retailer.id(), Failures.describe(e)));
        }
    }

    /** A file that exists though the database does not know it, as after a restore, may have been collected already. */
    private void catchUp(Run run, Retailer retailer) {
        withdrawn.putAway(run, retailer.id());
        for (Request request : schedule.unreleased()) {
            DebitDay day = DebitDay.of(request);
            if (day.retailerId().equals(retailer.id())) {
                if (request.status() == Status.BUILDING && day.date().isBefore(run.today()) && !bankFiles.exists(day)) {
                    cancel(day);
                } else {
                    finish(run, retailer, request);
                }
            }
        }
        for (DebitDay day : requests.waiting(retailer.id())) {
            if (bankFiles.exists(day)) {
                write(run, retailer, day, null);
            } else if (day.date().isBefore(run.today())) {
                postpone(run, day, dueDates(run).regularAfter(retailer, day.date()));
            }
        }
    }

    private void write(Run run, Retailer retailer, DebitDay day, @Nullable String anywayBecause) {
        Optional<String> unknown = bankFiles.unknownFileOf(retailer.id());
        if (unknown.isPresent() && !bankFiles.exists(day)) {
            run.tell(Notice.of(Level.ERROR, "collection.unknown_file", day.fileName(1), unknown.get()));
            return;
        }
        // A file that is already on disk is only being learnt again, as after a restore.
        Optional<String> obstacles = bankFiles.exists(day) ? Optional.empty() : gate.obstacles(retailer);
        if (obstacles.isPresent() && anywayBecause == null) {
            Notice notice = DebitGate.heldBack(day, dueDates(run).cutOff(retailer, day.date()), obstacles.get());
            if (!run.outcome().notices().contains(notice)) {
                run.tell(notice);
            }
            return;
        }
        database.inTransaction(() -> {
            if (obstacles.isPresent() && anywayBecause != null) {
                audit.record(
                        run.operator(), "debit-anyway", day.fileName(1) + " without " + obstacles.get(), anywayBecause);
                run.warn("collection.written_anyway", day.fileName(1), obstacles.get());
            }
            setOffs.againstDebits(retailer.id(), day.date(), run.today());
            if (schedule.firstDateFrom(retailer.id(), day.date()).equals(Optional.of(day.date()))) {
                schedule.close(retailer.id(), day.date(), prices.tariffIdOf(retailer.id()), run);
            }
        });
        requests.find(day).ifPresent(request -> finish(run, retailer, request));
    }

    private void finish(Run run, Retailer retailer, Request request) {
        DebitDay day = DebitDay.of(request);
        DueDates dueDates = dueDates(run);
        try {
            job.run(run, request, dueDates.regularAfter(retailer, day.date()));
        } catch (JobFailedException e) {
            if (JobFailedException.find(e, ForeignFileException.class).isEmpty()) {
                throw e;
            }
            cancel(day);
            run.tell(Notice.of(Level.ERROR, "collection.foreign_file", day.fileName(1)));
            return;
        }
        setOffs.againstTransfers(run.today());
        bankFiles.release(run, request);
        List<DebitFile> files = requests.files(day);
        for (DebitFile file : files) {
            run.count(Count.DEBIT_RECORDS, file.records());
            run.count(Count.YEN_REQUESTED, file.total().wholeYen());
        }
        LocalDate cutOff = dueDates.cutOff(retailer, day.date());
        if (run.today().isAfter(cutOff) && !files.isEmpty()) {
            run.warn("collection.after_cut_off", day.fileName(1), cutOff);
        }
    }

    private void cancel(DebitDay day) {
        bankFiles.deleteDrafts(day);
        requests.cancel(day);
    }

    private void postpone(Run run, DebitDay missed, LocalDate next) {
        long count = schedule.countItems(missed.retailerId(), missed.date());
        Groups<OpenItem> pages = new Groups<>(OpenItem::entryId, Batch.chunkSize(), openItems::reschedule);
        database.inTransaction(() -> {
            schedule.forEachItem(
                    missed.retailerId(), missed.date(), Range.ALL, item -> pages.add(item.postponedTo(next)));
            pages.finish();
        });
        run.warn("collection.date_missed", missed.retailerId(), missed.date(), count, next);
    }

    private DueDates dueDates(Run run) {
        return new DueDates(database, prices.book().calendar(), run.today());
    }
}
