package kenshin.console.acts;

import java.util.function.Supplier;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.Reverse;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import org.springframework.stereotype.Component;

@Component
final class MovePaymentForm extends ActForm {
    MovePaymentForm() {
        super(Place.MEMBER, "deskform.move_payment", 81);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        Field<Entry> payment =
                form.choice("payment", Choices.entries(form, entry -> entry.kind() == EntryKind.TRANSFER_RECEIVED));
        Field<String> payer = form.member("payer");
        return () -> new Reverse(payment.value().id(), payer.value());
    }
}
