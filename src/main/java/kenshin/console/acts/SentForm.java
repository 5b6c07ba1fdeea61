package kenshin.console.acts;

import java.util.function.Supplier;
import kenshin.collection.BankFileHistory;
import kenshin.collection.DebitDay;
import kenshin.console.form.ActForm;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.MarkSent;
import org.springframework.stereotype.Component;

@Component
final class SentForm extends ActForm {
    SentForm() {
        super(Place.BANK_FILE, "deskform.sent", 10);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        DebitDay day = Choices.bankFile(form, BankFileHistory.State.OPEN).file().day();
        return () -> new MarkSent(day, true);
    }
}
