package kenshin.console.acts;

import java.util.function.Supplier;
import kenshin.console.Console;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.IssueReceipt;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import org.springframework.stereotype.Component;

@Component
final class ReceiptForm extends ActForm {
    private final Console.Settings settings;

    ReceiptForm(Console.Settings settings) {
        super(Place.MEMBER, "memberform.receipt", 13);
        this.settings = settings;
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        Field<Entry> payment = form.choice(
                "payment",
                Choices.entries(
                        form,
                        entry -> (entry.kind() == EntryKind.TRANSFER_RECEIVED
                                        || entry.kind() == EntryKind.DEBIT_COLLECTED)
                                && entry.owed().negate().isPositive()));
        Field<Boolean> again = form.checkbox("again");
        Field<Boolean> noStamp = form.checkbox("no_stamp");
        return () -> new IssueReceipt(payment.value().id(), again.value(), noStamp.value(), settings.font());
    }
}
