package kenshin.console.acts;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.console.form.Sensitive;
import kenshin.desk.Act;
import kenshin.desk.Reverse;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import org.springframework.stereotype.Component;

@Component
final class ReverseForm extends ActForm {
    private static final Set<EntryKind> NOT_REVERSED =
            Set.of(EntryKind.INVOICE, EntryKind.CREDIT_NOTE, EntryKind.RECOVERY);

    ReverseForm() {
        super(Place.MEMBER, "deskform.reverse", 80);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        Field<Entry> entry = form.choice("entry", Choices.entries(form, each -> !NOT_REVERSED.contains(each.kind())));
        return () -> {
            // To undo the undoing of a refund or a write-off is to make it again.
            Subledger book = form.get(Subledgers.class).of(entry.value().party());
            Entry first = entry.value();
            boolean restores = false;
            for (Optional<Entry> undone = book.undoneBy(first); undone.isPresent(); undone = book.undoneBy(first)) {
                first = undone.get();
                restores = !restores;
            }
            if (restores && (first.kind() == EntryKind.REFUND || first.kind() == EntryKind.WRITE_OFF)) {
                form.countsAs(first.kind() == EntryKind.REFUND ? Sensitive.REFUND : Sensitive.WRITE_OFF);
            }
            return new Reverse(entry.value().id(), null);
        };
    }
}
