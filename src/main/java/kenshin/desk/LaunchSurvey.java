package kenshin.desk;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kenshin.billing.Seams;
import kenshin.billing.Seams.Flaw;
import kenshin.core.Counts;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.intake.Contracts;
import kenshin.intake.PriceStore;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Statements;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.nightly.Workspace;
import kenshin.store.Audit;
import kenshin.store.Batch;
import kenshin.store.Groups;
import kenshin.store.Notice;
import kenshin.store.Progress;
import kenshin.store.Run;
import kenshin.tariff.PaymentTerms;
import kenshin.tariff.PriceBook;
import kenshin.tariff.Retailer;
import org.jspecify.annotations.Nullable;

/** Goes through every contract before a home goes live, tells what it finds, and refuses what could take money twice. */
final class LaunchSurvey {
    private static final Set<EntryKind> OTHER_KINDS =
            EnumSet.of(EntryKind.TRANSFER_RECEIVED, EntryKind.REFUND, EntryKind.ONE_OFF_CHARGE, EntryKind.PENALTY);

    private final Workspace workspace;
    private final Run run;
    private final YearMonth first;
    private final Map<Flaw, Long> flaws = new EnumMap<>(Flaw.class);
    private final Tally missedDates = new Tally();
    private final Tally otherEntries = new Tally();

    private static final class Tally {
        long count;
        Yen sum = Yen.ZERO;
        String example = "";

        void add(String id, Yen amount) {
            example = count++ == 0 ? id : example;
            sum = sum.plus(amount);
        }

        Object[] arguments() {
            return new Object[] {Counts.grouped(count), sum, example};
        }
    }

    LaunchSurvey(Workspace workspace, Run run, YearMonth first) {
        this.workspace = workspace;
        this.run = run;
        this.first = first;
    }

    void lookAtEveryContract() {
        PriceBook prices = workspace.get(PriceStore.class).book();
        forEachPage(ids -> {
            workspace.get(Seams.class).check(ids, first, this::note);
            for (Subledger book : workspace.get(Subledgers.class).of(ids)) {
                otherEntriesOf(book).forEach(entry -> otherEntries.add(entry.id(), entry.owed()));
                Retailer retailer =
                        prices.tariffs().retailer(book.party().retailerId()).orElseThrow();
                book.debts().stream()
                        .map(Statements.Debt::item)
                        .filter(item -> hasMissedItsDate(book.entryOf(item.entryId()), item, retailer, prices))
                        .forEach(item -> missedDates.add(item.entryId(), item.amount()));
            }
        });
        run.say("trial.seams", count(Flaw.GAP), count(Flaw.OVERLAP), count(Flaw.EARLY_READING), count(Flaw.NO_HISTORY));
    }

    void requireNothingCollectedTwice() {
        if (flaws.containsKey(Flaw.COLLECTED_TWICE)) {
            throw new RefusedException("trial.refused_twice", count(Flaw.COLLECTED_TWICE));
        }
    }

    void requireNoMissedDates(boolean vouchedFor) {
        if (missedDates.count > 0) {
            if (!vouchedFor) {
                throw new RefusedException("trial.missed_dates", missedDates.arguments());
            }
            run.say("trial.missed_dates_stand", missedDates.arguments());
        }
    }

    /** For a first month that had been left to the other system. */
    void requireFirstMonthStillOpen() {
        PriceBook book = workspace.get(PriceStore.class).book();
        if (book.tariffs().retailers().stream().anyMatch(retailer -> isPastCutOff(retailer, first, book))) {
            throw new RefusedException("trial.month_was_theirs", first);
        }
    }

    void requireWordOnOtherEntries(GoLive.@Nullable OtherEntries word) {
        if (otherEntries.count > 0) {
            if (word == null) {
                throw new RefusedException("trial.other_entries", otherEntries.arguments());
            }
            run.say(
                    word == GoLive.OtherEntries.KEEP ? "trial.other_entries_kept" : "trial.other_entries_reversed",
                    otherEntries.arguments());
        }
    }

    /** Each is planned on the books as the one before has left them. Debts go first, since a payment may have settled them. */
    void reverseOtherEntries(String reason) {
        Run quiet = new Run(run.id(), run.today(), run.operator(), run.language(), Progress.NONE);
        forEachPage(ids -> workspace.get(Subledgers.class).of(ids).stream()
                .flatMap(LaunchSurvey::otherEntriesOf)
                .sorted(Comparator.comparing(Entry::owed).reversed())
                .forEach(entry -> workspace
                        .get(Audit.class)
                        .commit(quiet, new Reverse(entry.id(), null).plan(workspace, quiet, reason), reason)));
    }

    /** An invoice goes by its month's own cut-off, since one that was issued late has been given a later date. */
    private boolean hasMissedItsDate(Entry entry, OpenItem item, Retailer retailer, PriceBook book) {
        YearMonth month = entry.billingMonth();
        if (entry.kind() == EntryKind.INVOICE && month != null) {
            return !month.isBefore(first) && isPastCutOff(retailer, month, book);
        }
        LocalDate debitDate = item.debitDate();
        return debitDate != null && run.today().isAfter(retailer.payment().cutOff(debitDate, book.calendar()));
    }

    private boolean isPastCutOff(Retailer retailer, YearMonth month, PriceBook book) {
        PaymentTerms terms = retailer.payment();
        return run.today().isAfter(terms.cutOff(terms.debitDate(month, book.calendar()), book.calendar()));
    }

    private static Stream<Entry> otherEntriesOf(Subledger book) {
        return book.entries().stream()
                .filter(entry -> OTHER_KINDS.contains(entry.kind())
                        && book.standing(entry).isPresent());
    }

    /** Where no history was imported at all, one example says as much as a list. */
    private void note(Flaw flaw, Message message) {
        if (flaws.merge(flaw, 1L, Long::sum) == 1 || flaw != Flaw.NO_HISTORY) {
            run.tell(new Notice(Notice.Level.WARNING, "", message));
        }
    }

    private String count(Flaw flaw) {
        return Counts.grouped(flaws.getOrDefault(flaw, 0L));
    }

    private void forEachPage(Consumer<List<String>> action) {
        Groups<String> pages = new Groups<>(id -> id, Batch.chunkSize(), action);
        workspace.get(Contracts.class).forEachId(pages::add);
        pages.finish();
    }
}
