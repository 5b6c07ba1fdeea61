package kenshin.console.acts;

import java.util.function.Supplier;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.Waive;
import kenshin.ledger.Entry;
import org.springframework.stereotype.Component;

@Component
final class WaiveForm extends ActForm {

    WaiveForm() {
        super(Place.MEMBER, "deskform.waive", 70);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        Field<Entry> charge = form.choice("charge", Choices.entries(form, Waive::appliesTo));
        return () -> new Waive(charge.value().id());
    }
}
