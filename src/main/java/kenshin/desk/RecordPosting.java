package kenshin.desk;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.formats.csv.ChargeRow;
import kenshin.formats.csv.PaymentRow;
import kenshin.formats.csv.PostingRow;
import kenshin.intake.InputKind;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Statements;
import kenshin.ledger.TypedPayments;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/**
 * Records a payment, a refund paid by hand or a one-off charge, once for its reference.
 *
 * @param cells one row of a payments file or a charges file
 */
@API(status = INTERNAL)
public record RecordPosting(InputKind kind, Map<String, String> cells) implements SettlingAct {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        Typing typing = new Typing(workspace, run);
        return typing.check(kind, List.of(cells), PostingRow.class).stream()
                .map(row -> changeFor(typing, row))
                .toList();
    }

    private Change changeFor(Typing typing, PostingRow row) {
        Runnable write = typing.storing(kind, List.of(cells));
        if (row instanceof PaymentRow payment) {
            Yen amount = payment.amount();
            String subject = row.contractId() + " " + row.reference() + " " + amount;
            if (payment.refund()) {
                tell(typing, row, amount);
                return new Change(
                        "enter-refund", subject, Message.of("edit.refund_recorded", amount, row.date()), write);
            }
            tell(typing, row, amount.negate());
            warnOfReportedPayments(typing, row);
            return new Change("enter-payment", subject, Message.of("edit.payment_recorded", amount, row.date()), write);
        }
        ChargeRow charge = (ChargeRow) row;
        tell(typing, row, charge.amount());
        return new Change(
                "enter-charge",
                row.contractId() + " " + row.reference() + " " + charge.amount(),
                Message.of("edit.charge_recorded", charge.amount(), charge.description()),
                write);
    }

    /** The preview is the last moment at which the clerk can leave it to the bank's or the agency's file. */
    private static void warnOfReportedPayments(Typing typing, PostingRow row) {
        new MemberBooks(typing.workspace(), typing.run())
                .of(row.contractId()).stream()
                        .flatMap(book -> TypedPayments.receivedIn(book).stream())
                        .filter(payment -> !TypedPayments.isOne(payment) && TypedPayments.isNear(payment, row.date()))
                        .forEach(payment -> typing.run()
                                .warn(
                                        "transfer.reported_already",
                                        payment.owed().negate(),
                                        payment.dated()));
    }

    private static void tell(Typing typing, PostingRow row, Yen owed) {
        Run run = typing.run();
        Statements.Statement account = typing.workspace().get(Statements.class).of(row.contractId());
        run.say("edit.balance", account.balance(), account.balance().plus(owed));
        if (account.lines().stream()
                .map(Statements.Line::entry)
                .anyMatch(entry ->
                        entry.dated().equals(row.date()) && entry.owed().equals(owed))) {
            run.warn("edit.equal_entry", row.date());
        }
        for (Statements.Debt debt : owed.isPositive() ? List.<Statements.Debt>of() : account.debts()) {
            OpenItem item = debt.item();
            if (debt.atBank()) {
                run.warn("edit.debt.debited_anyway", item.entryId(), item.amount(), requireNonNull(item.debitDate()));
            } else if (item.debitDate() != null) {
                run.say("edit.debt.lessened", item.entryId(), item.amount(), item.debitDate());
            }
        }
    }
}
