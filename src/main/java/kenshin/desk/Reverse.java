package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kenshin.collection.FeeExcuses;
import kenshin.collection.Settlements;
import kenshin.collection.refund.RefundDispatches;
import kenshin.collection.transfer.BankLine;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.intake.Contracts;
import kenshin.intake.PriceStore;
import kenshin.ledger.Account;
import kenshin.ledger.DueDates;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.ItemMoves.Rescheduling;
import kenshin.ledger.Ledger;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Party;
import kenshin.ledger.Payments;
import kenshin.ledger.Posting;
import kenshin.ledger.Reversals;
import kenshin.ledger.Settlement;
import kenshin.ledger.Statements;
import kenshin.ledger.Subledger;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import kenshin.tariff.Retailer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Undoes a payment, a refund, a charge or an earlier act, or records a collected debit that the bank has returned.
 *
 * @param toContractId the member whose payment it really was; null if it was nobody's
 */
@API(status = INTERNAL)
public record Reverse(String reference, @Nullable String toContractId) implements SettlingAct {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        MemberBooks books = new MemberBooks(workspace, run);
        Entry entry = whereItIsNow(workspace.get(Ledger.class), books.entryNamed(reference));
        if (BankLine.idBehind(entry.id()).isPresent()) {
            return UnmatchTransfer.insteadOfReversing(books, entry, toContractId != null, reason);
        }
        Subledger book = books.of(entry);
        requireReversible(book, entry);
        workspace.get(RefundDispatches.class).requireUndoable(entry);
        requireNotMoved(workspace.get(Ledger.class), book, entry);
        Optional<Entry> standing = book.standing(entry);
        if (toContractId == null) {
            return Stream.concat(
                            standing.stream()
                                    .map(live -> undo(
                                            books, book, live, live.opposite(EntryKind.REVERSAL, run.today(), reason))),
                            UnmatchTransfer.ofLinesThatRestOn(books, entry, reason).stream())
                    .toList();
        }
        if (entry.kind() != EntryKind.TRANSFER_RECEIVED) {
            throw new RefusedException("acts.reverse.not_a_payment", entry.id());
        }
        if (entry.party().contractId().equals(toContractId) && standing.isPresent()) {
            return List.of();
        }
        // The money reached the bank on its own day, so both members' accounts are put right as of that day.
        List<Change> changes = new ArrayList<>();
        standing.ifPresent(
                live -> changes.add(undo(books, book, live, live.opposite(EntryKind.REVERSAL, entry.dated(), reason))));
        changes.add(move(books, entry, toContractId, reason));
        return changes;
    }

    @Override
    public void followUp(Workspace workspace, Run run) {
        workspace.get(RefundDispatches.class).warnOfLostCredits(run);
    }

    /** A payment that has been moved is still known by its first reference. */
    static Entry whereItIsNow(Ledger ledger, Entry entry) {
        Entry moved = ledger.entries(List.of(entry.movedId())).get(entry.movedId());
        return moved == null ? entry : whereItIsNow(ledger, moved);
    }

    /** To undo the reversal of a payment that has gone to another member would count its money twice. */
    private static void requireNotMoved(Ledger ledger, Subledger book, Entry entry) {
        Entry first = entry;
        while (book.undoneBy(first).isPresent()) {
            first = book.undoneBy(first).get();
        }
        Entry moved = whereItIsNow(ledger, first);
        if (!moved.equals(first)) {
            throw new RefusedException(
                    "acts.reverse.was_moved",
                    first.id(),
                    moved.party().contractId(),
                    book.party().contractId());
        }
    }

    private static void requireReversible(Subledger book, Entry entry) {
        if (entry.kind() == EntryKind.INVOICE) {
            throw new RefusedException("acts.is_an_invoice", entry.id());
        }
        if (entry.kind() == EntryKind.CREDIT_NOTE && entry.billingMonth() != null) {
            throw new RefusedException("acts.reverse.is_a_credit_note", entry.id());
        }
        // Undone here, an old bill would come back without its dates, and past the guards against a second bill.
        if (entry.kind() == EntryKind.REVERSAL && !entry.amount(Account.OPENING).isZero()) {
            throw new RefusedException("opening.stays_reversed", entry.id());
        }
        if (entry.kind() != EntryKind.WRITE_OFF
                && !entry.amount(Account.BAD_DEBT).isZero()) {
            throw new RefusedException(
                    "acts.reverse.follows_a_write_off", entry.id(), book.party().contractId());
        }
    }

    private static Change undo(MemberBooks books, Subledger book, Entry entry, Entry opposite) {
        Run run = books.run();
        Reversals reversals = books.workspace().get(Reversals.class);
        Runnable write;
        if (entry.owed().isPositive()) {
            Waive.tellWhatBecomesOf(books, book, entry);
            write = () -> reversals.takeBack(book, entry, opposite, run.today());
        } else {
            List<Rescheduling> reopened = reopening(books, book, entry);
            write = () -> reversals.withdraw(book, entry, opposite, reopened, run.today());
        }
        Mailing.tellOfVoidLetters(books, book, entry);
        String contractId = entry.party().contractId();
        Yen amount = entry.owed().isPositive() ? entry.owed() : entry.owed().negate();
        return new Change(
                "reverse",
                contractId + " " + entry.id() + " " + amount,
                Message.of("acts.reverse.done", entry.id(), contractId, amount, opposite.id()),
                () -> {
                    write.run();
                    books.workspace().get(FeeExcuses.class).review(run, entry.party());
                });
    }

    private static List<Rescheduling> reopening(MemberBooks books, Subledger book, Entry credit) {
        List<Settlement> settled = books.workspace().get(Settlements.class).of(List.of(book));
        Retailer retailer = books.retailerOf(book.party());
        DueDates dueDates = books.dueDates();
        // What was deferred while it was at the bank waits for the agreed day, and has not failed.
        List<Rescheduling> reopened = Reversals.reopening(credit, settled, retailer, dueDates).stream()
                .map(each -> each.before().isDeferred()
                        ? new Rescheduling(
                                each.before(), each.before().postponedTo(dueDates.nextFor(retailer, each.before())))
                        : each)
                .toList();
        for (Rescheduling each : reopened) {
            OpenItem item = each.after();
            Entry debt = book.entryOf(item.entryId());
            if (debt.kind() == EntryKind.RECOVERY) {
                books.run().say("acts.reverse.loss_again", item.amount());
            } else {
                books.run()
                        .say(
                                "acts.reverse.open_again",
                                debt.id(),
                                item.amount(),
                                item.dueDate(),
                                new Statements.Debt(item, false)
                                        .standing()
                                        .in(books.run().language()));
            }
        }
        if (book.debts().stream().anyMatch(Statements.Debt::atBank) && !reopened.isEmpty()) {
            books.run().warn("acts.reverse.file_stands", book.party().contractId());
        }
        return reopened;
    }

    private static Change move(MemberBooks books, Entry payment, String contractId, String reason) {
        Run run = books.run();
        String planId = Contracts.inForce(books.terms(contractId), run.today()).planId();
        Retailer retailer = books.workspace()
                .get(PriceStore.class)
                .tariffs()
                .retailerOfPlan(planId)
                .orElseThrow(() -> new RefusedException("ledger.unknown_contract", contractId));
        Entry moved = payment.movedTo(new Party(retailer.id(), contractId), reason);
        books.notAtTheBank(books.of(moved).debts(), "acts.reverse.paid_at_the_bank");
        return new Change(
                "move-payment",
                contractId + " " + moved.id() + " " + moved.owed().negate(),
                Message.of("acts.reverse.moved", moved.owed().negate(), contractId, moved.id()),
                () -> books.workspace().get(Payments.class).post(run, List.of(Posting.byTransfer(moved, run.today()))));
    }
}
