package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kenshin.billing.Cancellations;
import kenshin.billing.Invoice;
import kenshin.billing.Invoices;
import kenshin.billing.PeakChanges;
import kenshin.billing.PriorCredits;
import kenshin.collection.FeeCauses;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.ledger.Account;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Party;
import kenshin.ledger.Posting;
import kenshin.ledger.Statements.Debt;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Notice;
import kenshin.store.Run;
import org.apiguardian.api.API;

/**
 * Takes an invoice back by a credit note, with none in its place. On one that is cancelled already, it only changes
 * what becomes of the reading.
 *
 * @param billAgain whether the reading waits to be billed afresh; otherwise it is discarded
 * @param despiteCredit whether to go on though a negative charge may have credited the invoice already
 */
@API(status = INTERNAL)
public record Cancel(String number, boolean billAgain, boolean despiteCredit) implements SettlingAct {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        Cancellations cancellations = workspace.get(Cancellations.class);
        Invoices.Filed filed = cancellations.named(number);
        Invoice invoice = filed.invoice();
        List<Change> changes = new ArrayList<>();
        if (!filed.cancelled()) {
            if (run.today().isBefore(invoice.issuedOn())) {
                throw new RefusedException("correction.before_issue", number, invoice.issuedOn(), run.today());
            }
            Subledger book = workspace
                    .get(Subledgers.class)
                    .of(new Party(invoice.bill().retailerId(), invoice.bill().contractId()));
            for (Entry credit : new PriorCredits(book, invoice).all()) {
                if (!despiteCredit) {
                    throw new RefusedException(PriorCredits.objection(credit, invoice));
                }
                run.tell(new Notice(Notice.Level.WARNING, number, PriorCredits.reminder(credit)));
            }
            List<Entry> chain = cancellations.chainOf(number, book);
            tellWhereTheMoneyGoes(
                    new MemberBooks(workspace, run), book, chain, invoice.bill().total());
            Stream.concat(workspace.get(FeeCauses.class).feesOn(chain, book).stream(), penaltiesOn(chain, book))
                    .forEach(fee -> run.warn("correction.fee_stands", fee.id(), fee.owed()));
            changes.add(cancellations.cancelling(invoice, book, reason, run.today()));
        }
        changes.addAll(billAgain ? cancellations.queueing(filed, run) : cancellations.discarding(filed));
        if (!changes.isEmpty()) {
            workspace
                    .get(PeakChanges.class)
                    .ofCancelling(invoice, billAgain, run.today())
                    .forEach(message -> run.tell(new Notice(Notice.Level.WARNING, "", message)));
        }
        return changes;
    }

    private static void tellWhereTheMoneyGoes(MemberBooks books, Subledger book, List<Entry> chain, Yen total) {
        Run run = books.run();
        if (total.negate().isPositive()) {
            run.say("correction.credit_withdrawn", total.negate(), run.today().plusDays(Posting.DAYS_TO_PAY));
            return;
        }
        List<Debt> debts =
                chain.stream().flatMap(entry -> book.debtsOf(entry).stream()).toList();
        Yen open = total.min(Yen.sum(books.notAtTheBank(debts, "acts.taken_back_at_the_bank"), OpenItem::amount));
        Yen settled = total.minus(total.min(Yen.sum(debts, debt -> debt.item().amount())));
        Yen lost = settled.min(Yen.sum(book.entries(), entry -> entry.amount(Account.BAD_DEBT)));
        if (open.isPositive()) {
            run.say("correction.not_collected", open);
        }
        if (lost.isPositive()) {
            run.say("correction.lessens_loss", lost);
        }
        if (settled.minus(lost).isPositive()) {
            run.say("acts.becomes_credit", settled.minus(lost));
        }
    }

    private static Stream<Entry> penaltiesOn(List<Entry> chain, Subledger book) {
        return book.entries().stream()
                .filter(entry -> entry.kind() == EntryKind.PENALTY
                        && book.standing(entry).isPresent())
                .filter(penalty ->
                        chain.stream().anyMatch(invoice -> invoice.id().equals(penalty.memo())));
    }
}
