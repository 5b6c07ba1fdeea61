package kenshin.nightly;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import kenshin.billing.Billing;
import kenshin.billing.Invoice;
import kenshin.core.Counts;
import kenshin.core.Message;
import kenshin.intake.InputFile;
import kenshin.intake.RehearsedImport;
import kenshin.intake.RowChanges;
import kenshin.intake.RowIds;
import kenshin.ledger.DayTotals;
import kenshin.ledger.EntryKind;
import kenshin.store.Count;
import kenshin.store.Database;
import kenshin.store.Notice;
import kenshin.store.Progress;
import kenshin.store.Run;
import org.springframework.stereotype.Component;

/** Puts what a file has just done, in a rehearsal, into a clerk's words. */
@Component
record ImportEffects(Database database, Billing billing) {
    private static final Set<EntryKind> POSTED_BY_ROW =
            Set.of(EntryKind.TRANSFER_RECEIVED, EntryKind.REFUND, EntryKind.ONE_OFF_CHARGE, EntryKind.OPENING);

    List<Message> of(
            Run run, InputFile file, RehearsedImport.Taken taken, RowChanges rows, List<DayTotals.Total> posted) {
        List<Message> lines = new ArrayList<>();
        if (taken.records() > 0) {
            lines.add(Message.of("upload.rows", Counts.grouped(taken.records()), Counts.grouped(taken.rejected())));
        }
        switch (file.kind()) {
            case READINGS, GRID_USAGE -> {
                lines.addAll(rows.ofReadings(database, taken.fileId()));
                lines.add(billsOfTheFile(run, file, taken.fileId()));
            }
            case PAYMENTS, CHARGES, OPENING_ITEMS -> {
                long fresh = posted.stream()
                        .filter(total -> POSTED_BY_ROW.contains(total.kind()))
                        .mapToLong(DayTotals.Total::entries)
                        .sum();
                lines.add(Message.of(
                        "upload.postings",
                        Counts.grouped(fresh),
                        Counts.grouped(taken.records() - taken.rejected() - fresh)));
            }
            case BANK_RESULT ->
                lines.add(Message.of(
                        "upload.debits",
                        Counts.grouped(run.outcome().count(Count.DEBITS_COLLECTED)),
                        Counts.grouped(run.outcome().count(Count.DEBITS_FAILED))));
            // Their loaders have told the run how each line fared.
            case BANK_TRANSFERS, STORE_RESULTS, BANK_LIST -> {}
            case CONTRACTS -> {
                lines.addAll(rows.ofContracts());
                billsOfAllThatWait(run).ifPresent(lines::add);
            }
            default -> billsOfAllThatWait(run).ifPresent(lines::add);
        }
        posted.forEach(total -> lines.add(Message.of(
                total.owed().isPositive() ? "upload.owed_more" : "upload.owed_less",
                total.kind().label().in(run.language()),
                Counts.grouped(total.entries()),
                total.owed().isPositive() ? total.owed() : total.owed().negate())));
        return lines;
    }

    /** Each hold is told with its line. */
    private Message billsOfTheFile(Run run, InputFile file, int fileId) {
        return rehearse(run, "upload.bills", invoice -> RowIds.fileOf(invoice.readingId()) == fileId, hold -> {
                    boolean own =
                            hold.place().equals(file.name()) || hold.place().startsWith(file.name() + ":");
                    if (own) {
                        run.tell(hold);
                    }
                    return own;
                })
                .orElse(Message.of("upload.no_bills"));
    }

    private Optional<Message> billsOfAllThatWait(Run run) {
        return rehearse(run, "upload.waiting_bills", invoice -> true, hold -> true);
    }

    /** Empty if nothing that is asked about would be billed or held. */
    private Optional<Message> rehearse(Run run, String key, Predicate<Invoice> invoices, Predicate<Notice> holds) {
        LongSummaryStatistics billed = new LongSummaryStatistics();
        AtomicLong held = new AtomicLong();
        Progress listener = new Progress() {
            @Override
            public void notice(Notice notice) {
                held.addAndGet(holds.test(notice) ? 1 : 0);
            }
        };
        billing.rehearse(
                new Run(run.id(), run.today(), run.operator(), run.language(), listener),
                null,
                invoice -> {
                    if (invoices.test(invoice)) {
                        billed.accept(invoice.bill().total().wholeYen());
                    }
                },
                Notice.Level.HELD);
        return billed.getCount() + held.get() == 0
                ? Optional.empty()
                : Optional.of(Message.of(
                        key,
                        Counts.grouped(billed.getCount()),
                        Counts.grouped(billed.getSum()),
                        Counts.grouped(held.get())));
    }
}
