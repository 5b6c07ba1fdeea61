package kenshin.console.acts;

import java.util.function.Supplier;
import kenshin.collection.BankFileHistory;
import kenshin.collection.DebitDay;
import kenshin.console.form.ActForm;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.DeclareNotSent;
import org.springframework.stereotype.Component;

@Component
final class NotSentForm extends ActForm {
    NotSentForm() {
        super(Place.BANK_FILE, "deskform.not_sent", 40);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        DebitDay day = Choices.bankFile(form, BankFileHistory.State.OPEN).file().day();
        return () -> new DeclareNotSent(day);
    }
}
