package kenshin.console.acts;

import java.util.List;
import java.util.function.Supplier;
import kenshin.collection.refund.RefundAccounts;
import kenshin.console.form.ActForm;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.console.form.Sensitive;
import kenshin.desk.Act;
import kenshin.desk.SetRefundAccount;
import org.springframework.stereotype.Component;

@Component
final class RemoveRefundAccountForm extends ActForm {

    RemoveRefundAccountForm() {
        super(Place.MEMBER, "memberform.remove_refund_account", 42);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        Choices.require(
                !form.get(RefundAccounts.class).of(List.of(form.subject())).isEmpty());
        form.countsAs(Sensitive.ACCOUNT_CHANGE);
        return () -> new SetRefundAccount(form.subject(), null);
    }
}
