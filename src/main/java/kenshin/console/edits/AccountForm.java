package kenshin.console.edits;

import java.time.LocalDate;
import java.util.function.Supplier;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Sensitive;
import kenshin.desk.Act;
import kenshin.desk.EditContract;
import org.springframework.stereotype.Component;

@Component
final class AccountForm extends ContractForm {
    AccountForm() {
        super("change_account", 24);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        form.countsAs(Sensitive.ACCOUNT_CHANGE);
        Field<LocalDate> from = from(form).prefilled(form.today());
        PaymentFields payment = new PaymentFields(form);
        return () -> new EditContract(form.subject(), from.value(), payment.typed());
    }
}
