package kenshin.desk;

import java.time.LocalDate;
import java.util.List;
import kenshin.collection.refund.RefundDispatches;
import kenshin.core.RefusedException;
import kenshin.ledger.Entry;
import kenshin.ledger.Payouts;
import kenshin.ledger.Subledger;
import kenshin.ledger.TypedPayments;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Records that the bank could not pay a member's refund of that day, so that it is a credit again. */
@API(status = API.Status.INTERNAL)
public record ReturnRefund(String contractId, LocalDate date) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        MemberBooks books = new MemberBooks(workspace, run);
        Entry refund = books.entryNamed(workspace.get(RefundDispatches.class).returnedEntry(contractId, date));
        List<Change> changes = new Reverse(refund.id(), null).plan(workspace, run, reason);
        Subledger book = books.of(refund);
        for (Entry payment : changes.isEmpty() ? List.<Entry>of() : TypedPayments.receivedIn(book)) {
            if (Payouts.mayHaveComeBack(refund, payment.owed().negate(), payment.dated())) {
                throw new RefusedException(
                        "refund.credited_already",
                        contractId,
                        payment.id(),
                        payment.owed().negate(),
                        payment.dated(),
                        refund.id());
            }
        }
        return changes;
    }
}
