package kenshin.collection;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.collection.Answers.DebitOutcome;
import kenshin.collection.ResultMatcher.MatchedRequest;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.formats.zengin.ResultCode;
import kenshin.intake.PriceStore;
import kenshin.ledger.Account;
import kenshin.ledger.DueDates;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Ledger;
import kenshin.ledger.OpenItem;
import kenshin.ledger.OpenItems;
import kenshin.ledger.Party;
import kenshin.ledger.SetOffs;
import kenshin.store.Audit;
import kenshin.store.Change;
import kenshin.store.Count;
import kenshin.store.Database;
import kenshin.store.Run;
import kenshin.tariff.Retailer;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Acts on what became of a bank file: receipts, one retry, and the move to transfer. */
@Component
public final class Results {
    private final Database database;
    private final PriceStore prices;
    private final Requests requests;
    private final Answers answers;
    private final Ledger ledger;
    private final OpenItems openItems;
    private final SetOffs setOffs;
    private final LateFees lateFees;
    private final Audit audit;
    private final DoubleDebits doubleDebits;
    private final Withdrawing withdrawing;

    /** What it takes to give a file up. */
    @Component
    record Withdrawing(Dispatches dispatches, Editions editions, WithdrawnFiles files) {}

    Results(
            Database database,
            PriceStore prices,
            Requests requests,
            Answers answers,
            Ledger ledger,
            OpenItems openItems,
            SetOffs setOffs,
            LateFees lateFees,
            Audit audit,
            DoubleDebits doubleDebits,
            Withdrawing withdrawing) {
        this.database = database;
        this.prices = prices;
        this.requests = requests;
        this.answers = answers;
        this.ledger = ledger;
        this.openItems = openItems;
        this.setOffs = setOffs;
        this.lateFees = lateFees;
        this.audit = audit;
        this.doubleDebits = doubleDebits;
        this.withdrawing = withdrawing;
    }

    /** For files that the bank never took: their items go to the next open date, and nobody counts as having failed. */
    public void declareNotSent(Run run, DebitDay day, String reason) {
        audit.commit(run, planNotSent(run, day), reason);
        withdrawing.files().putAway(run, day.retailerId());
    }

    @API(status = INTERNAL)
    public List<Change> planNotSent(Run run, DebitDay day) {
        List<DebitFile> files = requests.unanswered().stream()
                .filter(file -> file.day().equals(day))
                .toList();
        if (files.isEmpty()) {
            throw requests.wasDeclaredNotSent(day)
                    ? new RefusedException("bankfile.already_not_sent", day.fileName(1))
                    : new RefusedException("collection.no_unanswered_file", day.retailerId(), day.date());
        }
        withdrawing.dispatches().requireNotSent(day);
        return files.stream().map(file -> notSent(run, file)).toList();
    }

    private Change notSent(Run run, DebitFile file) {
        Retailer retailer = retailerOf(file.day());
        DueDates dueDates = dueDates(run);
        LocalDate next = dueDates.regularAfter(retailer, file.day().date());
        Message result = Message.of("collection.not_sent", file.name(), file.records(), next);
        return new Change("not-sent", file.name(), result, () -> {
            withdrawing.editions().withdraw(file, withdrawing.dispatches().rebuilds(file.day()) + 1, run.today());
            answers.open(file, null, run.today());
            answers.forEachPage(
                    file,
                    false,
                    false,
                    page -> putOff(
                            itemsOf(file.day(), page), Retries.after(file.day().date(), retailer, dueDates)));
        });
    }

    /** Posts the group in {@link ResultRows}. A debit that is not yet known stays at the bank, with its items frozen. */
    void post(Run run, int fileId, MatchedRequest match) {
        DebitFile file = match.file();
        boolean later = match.standing() == Answers.Novelty.SETTLING;
        if (!later) {
            answers.open(file, fileId, run.today());
        }
        Retries retries = Retries.after(file.day().date(), retailerOf(file.day()), dueDates(run));
        answers.forEachPage(file, match.whole(), later, page -> postPage(run, file, page, later, retries));
        setOffs.againstTransfers(run.today());
    }

    /** Posts what an operator has learnt of one debit that was not yet known, as a later result would. */
    void settle(Run run, DebitFile file, DebitOutcome answer) {
        postPage(
                run,
                file,
                List.of(answer),
                true,
                Retries.after(file.day().date(), retailerOf(file.day()), dueDates(run)));
        setOffs.againstTransfers(run.today());
    }

    private void postPage(Run run, DebitFile file, List<DebitOutcome> page, boolean later, Retries retries) {
        DebitDay day = file.day();
        answers.add(file, page);
        if (later) {
            answers.markSettled(day, page, run.today());
        }
        List<Entry> receipts = page.stream()
                .filter(DebitOutcome::isCollected)
                .map(answer -> receipt(day, answer))
                .toList();
        doubleDebits.watch(
                run,
                receipts.stream().map(receipt -> receipt.party().contractId()).toList(),
                () -> ledger.postCollected(receipts, day.date(), run.today()));
        List<DebitOutcome> returned =
                page.stream().filter(DebitOutcome::isReturned).toList();
        Set<Party> stopped = returned.stream()
                .filter(answer -> answer.result() == ResultCode.STOPPED_BY_ORIGINATOR)
                .map(DebitOutcome::party)
                .collect(Collectors.toSet());
        Map<Boolean, List<OpenItem>> byExcused = itemsOf(day, returned).stream()
                .collect(Collectors.partitioningBy(item -> stopped.contains(item.party()) || item.isDeferred()));
        putOff(byExcused.getOrDefault(true, List.of()), retries);
        List<OpenItem> givenUp = fail(byExcused.getOrDefault(false, List.of()), retries);
        lateFees.charge(day, givenUp, retries.retailer().payment().lateFee(), run.today());
        run.count(Count.DEBITS_COLLECTED, receipts.size());
        run.count(Count.DEBITS_FAILED, returned.size());
    }

    private void putOff(List<OpenItem> items, Retries retries) {
        openItems.reschedule(items.stream().map(retries::putOff).toList());
    }

    /** Returns the items that leave direct debit. */
    private List<OpenItem> fail(List<OpenItem> failed, Retries retries) {
        List<OpenItem> items = failed.stream().map(retries::failed).toList();
        openItems.reschedule(items);
        return items.stream().filter(item -> item.debitDate() == null).toList();
    }

    private static Entry receipt(DebitDay day, DebitOutcome answer) {
        Party party = answer.party();
        return Entry.against(
                Account.BANK,
                EntryKind.DEBIT_COLLECTED,
                day.cause(party.contractId()),
                party,
                day.date(),
                "",
                answer.amount().negate());
    }

    private List<OpenItem> itemsOf(DebitDay day, List<DebitOutcome> page) {
        return openItems.debitedOn(
                day.retailerId(),
                day.date(),
                page.stream().map(answer -> answer.party().contractId()).toList());
    }

    private Retailer retailerOf(DebitDay day) {
        return prices.tariffs().retailer(day.retailerId()).orElseThrow();
    }

    private DueDates dueDates(Run run) {
        return new DueDates(database, prices.book().calendar(), run.today());
    }
}
