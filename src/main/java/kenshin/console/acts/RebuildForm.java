package kenshin.console.acts;

import java.util.List;
import java.util.function.Supplier;
import kenshin.collection.BankFileHistory;
import kenshin.collection.DebitDay;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.Desk;
import kenshin.desk.RebuildBankFile;
import kenshin.nightly.Operations;
import kenshin.store.Notice;
import org.springframework.stereotype.Component;

@Component
final class RebuildForm extends ActForm {
    RebuildForm() {
        super(Place.BANK_FILE, "deskform.rebuild", 30);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        DebitDay day = Choices.bankFile(form, BankFileHistory.State.OPEN, BankFileHistory.State.UNFINISHED)
                .file()
                .day();
        Field<Boolean> anyway = form.checkbox("anyway");
        // If nothing is left to debit, no file has this name afterwards.
        form.showResultOn(Place.withoutSubject("bank", "/bank"), "");
        return () -> new RebuildBankFile(day, anyway.value());
    }

    @Override
    protected List<Notice> afterwards(Desk desk, Act act, String reason) {
        return desk.workspace()
                .get(Operations.class)
                .perform(desk.caller(), ((RebuildBankFile) act).writing(reason))
                .notices();
    }
}
