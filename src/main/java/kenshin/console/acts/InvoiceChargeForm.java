package kenshin.console.acts;

import java.util.List;
import java.util.function.Supplier;
import kenshin.collection.arrears.Addressee;
import kenshin.console.Console;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.InvoiceCharge;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import org.springframework.stereotype.Component;

@Component
final class InvoiceChargeForm extends ActForm {
    private final Console.Settings settings;

    InvoiceChargeForm(Console.Settings settings) {
        super(Place.MEMBER, "memberform.invoice_charge", 14);
        this.settings = settings;
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        List<Addressee> books = Recipients.of(form);
        Field<Entry> charge = form.choice(
                "charge",
                Choices.entries(
                        form,
                        entry -> entry.kind() == EntryKind.ONE_OFF_CHARGE
                                && entry.owed().isPositive()
                                && books.stream()
                                        .allMatch(member ->
                                                member.letterAbout(entry.id()).isEmpty())));
        return () -> new InvoiceCharge(charge.value().id(), settings.font());
    }
}
