package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import kenshin.collection.LeftOutItems;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.intake.Contracts;
import kenshin.ledger.DueDates;
import kenshin.ledger.ItemMoves;
import kenshin.ledger.ItemMoves.Rescheduling;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Statements.Debt;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.nightly.Workspace;
import kenshin.store.Batch;
import kenshin.store.Change;
import kenshin.store.Groups;
import kenshin.store.Run;
import kenshin.tariff.Retailer;
import org.apiguardian.api.API;

/** Gives members until a later day to pay what is open (支払期日の延長). No due date is ever brought forward. */
@API(status = INTERNAL)
public record Defer(List<String> contractIds, LocalDate to) implements Act {
    /** A slip in the year would put a debit off for good. */
    static final int MAX_MONTHS_AHEAD = 24;

    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        if (!to.isAfter(run.today()) || to.isAfter(run.today().plusMonths(MAX_MONTHS_AHEAD))) {
            throw new RefusedException("acts.defer.bad_date", to, run.today(), MAX_MONTHS_AHEAD);
        }
        MemberBooks books = new MemberBooks(workspace, run);
        DueDates dueDates = books.dueDates();
        Map<String, Retailer> retailers = new HashMap<>();
        List<Change> changes = new ArrayList<>();
        Set<String> wanted = new TreeSet<>(contractIds);
        Set<String> owingNothing = new TreeSet<>(wanted);
        Groups<String> pages = new Groups<>(id -> id, Batch.chunkSize(), ids -> {
            Set<String> known = workspace.get(Contracts.class).of(ids).keySet();
            ids.stream().filter(id -> !known.contains(id)).findFirst().ifPresent(id -> {
                throw new RefusedException("billing.no_contract", id);
            });
            Set<String> leftOut = books.leftOutBefore(to, ids);
            for (Subledger book : workspace.get(Subledgers.class).of(ids)) {
                if (!book.debts().isEmpty()) {
                    owingNothing.remove(book.party().contractId());
                    Retailer retailer =
                            retailers.computeIfAbsent(book.party().retailerId(), id -> books.retailerOf(book.party()));
                    changeFor(books, book, dueDates.regularAfter(retailer, to.minusDays(1)), leftOut)
                            .ifPresent(changes::add);
                }
            }
        });
        wanted.forEach(pages::add);
        pages.finish();
        if (owingNothing.equals(wanted)) {
            throw wanted.size() == 1
                    ? new RefusedException("acts.nothing_open", contractIds.get(0))
                    : new RefusedException("desk.defer.nobody_owes");
        }
        owingNothing.forEach(id -> run.say("acts.nothing_open", id));
        return changes;
    }

    private Optional<Change> changeFor(MemberBooks books, Subledger book, LocalDate debitDate, Set<String> leftOut) {
        String contractId = book.party().contractId();
        List<Debt> early = book.debts().stream()
                .filter(debt -> debt.item().dueDate().isBefore(to)
                        || leftOut.contains(debt.item().entryId()))
                .toList();
        if (early.isEmpty()) {
            LocalDate due = book.debts().get(0).item().dueDate();
            if (due.isAfter(book.debts().get(0).item().debitDate() == null ? to : debitDate)) {
                books.run().say("desk.defer.due_later", contractId, due, to);
            }
            return Optional.empty();
        }
        books.notAtTheBank(early, "acts.defer.at_the_bank");
        List<Rescheduling> moves = early.stream()
                .map(debt -> new Rescheduling(debt.item(), deferred(debt, debitDate)))
                .toList();
        Yen amount = Yen.sum(moves, move -> move.before().amount());
        Optional<LocalDate> debitedOn = moves.stream()
                .map(Rescheduling::after)
                .filter(item -> !item.isDeferred())
                .flatMap(item -> Stream.ofNullable(item.debitDate()))
                .min(Comparator.naturalOrder());
        LocalDate due = moves.get(0).after().dueDate();
        Workspace workspace = books.workspace();
        LocalDate today = books.run().today();
        return Optional.of(new Change(
                "defer",
                contractId + " " + amount + " " + to,
                debitedOn
                        .map(date -> Message.of("acts.defer.done_by_debit", contractId, amount, date))
                        .orElseGet(() -> Message.of("acts.defer.done", contractId, amount, due)),
                () -> {
                    workspace.get(ItemMoves.class).defer(moves, today);
                    workspace
                            .get(LeftOutItems.class)
                            .excuseUntil(
                                    to,
                                    moves.stream()
                                            .map(Rescheduling::before)
                                            .filter(item -> leftOut.contains(item.entryId()))
                                            .toList());
                }));
    }

    /** An item in a bank file keeps that file's date until the result, or a rebuild, lets it go. */
    private OpenItem deferred(Debt debt, LocalDate debitDate) {
        OpenItem item = debt.item();
        LocalDate planned = item.debitDate();
        if (!item.dueDate().isBefore(to)) {
            return item;
        }
        if (planned == null) {
            return item.dueOn(to, null);
        }
        return item.dueOn(debitDate, debt.atBank() || planned.isAfter(debitDate) ? planned : debitDate);
    }
}
