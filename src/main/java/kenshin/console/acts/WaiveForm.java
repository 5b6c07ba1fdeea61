package kenshin.console.acts;

import java.util.Set;
import java.util.function.Supplier;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.Waive;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import org.springframework.stereotype.Component;

@Component
final class WaiveForm extends ActForm {
    private static final Set<EntryKind> CHARGES =
            Set.of(EntryKind.LATE_FEE, EntryKind.LATE_INTEREST, EntryKind.ONE_OFF_CHARGE, EntryKind.PENALTY);

    WaiveForm() {
        super(Place.MEMBER, "deskform.waive", 70);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        Field<Entry> charge = form.choice(
                "charge",
                Choices.entries(
                        form,
                        entry -> CHARGES.contains(entry.kind()) && entry.owed().isPositive()));
        return () -> new Waive(charge.value().id());
    }
}
