package kenshin.desk;

import java.util.List;
import java.util.Map;
import kenshin.collection.konbini.StorePayment;
import kenshin.collection.konbini.StorePayments;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.formats.csv.StoreResultRow;
import kenshin.intake.InputKind;
import kenshin.ledger.Statements;
import kenshin.ledger.TypedPayments;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Says whose a confirmed store payment is, as its mended row would. */
@API(status = API.Status.INTERNAL)
public record AssignStorePayment(String reference, String contractId) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        StorePayment payment = workspace
                .get(StorePayments.class)
                .find(reference)
                .filter(found -> found.status() == StorePayment.Status.UNASSIGNED
                        || found.status() == StorePayment.Status.POSTED)
                .orElseThrow(() -> new RefusedException("deskform.not_now"));
        List<Map<String, String>> rows = List.of(payment.confirmedFor(contractId));
        Typing typing = new Typing(workspace, run);
        if (typing.check(InputKind.STORE_RESULTS, rows, StoreResultRow.class).isEmpty()) {
            return List.of();
        }
        Yen balance = workspace.get(Statements.class).of(contractId).balance();
        run.say("edit.balance", balance, balance.minus(payment.amount()));
        new MemberBooks(workspace, run)
                .of(contractId).stream()
                        .flatMap(book -> TypedPayments.receivedIn(book).stream())
                        .filter(entry -> entry.owed().equals(payment.amount().negate())
                                && TypedPayments.isNear(entry, payment.paidOn()))
                        .forEach(entry -> run.warn("edit.equal_entry", entry.dated()));
        return List.of(new Change(
                "enter-payment",
                contractId + " " + reference + " " + payment.amount(),
                Message.of("edit.payment_recorded", payment.amount(), payment.paidOn()),
                typing.storing(InputKind.STORE_RESULTS, rows)));
    }
}
