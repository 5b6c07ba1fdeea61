package kenshin.console.acts;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import kenshin.billing.Invoices;
import kenshin.billing.PriorCredits;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.Cancel;
import kenshin.ledger.Party;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import org.springframework.stereotype.Component;

@Component
final class CancelForm extends ActForm {
    CancelForm() {
        super(Place.INVOICE, "deskform.cancel", 50);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        Invoices.Filed filed = form.get(Invoices.class).find(form.subject()).orElseThrow();
        Choices.require(filed.replacedBy() == null);
        Field<Boolean> again = form.choice(
                "reading",
                List.of(
                        new Option<>("discard", form.words().text("deskform.cancel.discard"), false),
                        new Option<>("again", form.words().text("deskform.cancel.again"), true)));
        Subledger book = form.get(Subledgers.class)
                .of(new Party(
                        filed.invoice().bill().retailerId(),
                        filed.invoice().bill().contractId()));
        Optional<Field<Boolean>> unrelated =
                new PriorCredits(book, filed.invoice()).all().isEmpty()
                        ? Optional.empty()
                        : Optional.of(form.checkbox("unrelated"));
        return () -> new Cancel(
                form.subject(), again.value(), unrelated.map(Field::value).orElse(false));
    }
}
