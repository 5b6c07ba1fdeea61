package kenshin.console.receipts;

import java.util.function.Supplier;
import kenshin.collection.konbini.StorePayments;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.AssignStorePayment;
import org.springframework.stereotype.Component;

@Component
final class AssignStorePaymentForm extends ActForm {
    /** The subject is the payment's reference. */
    private static final Place PAYMENT = new Place(
            "bank",
            "/transfers",
            (reference, workspace, today, words) -> workspace
                    .get(StorePayments.class)
                    .find(reference)
                    .map(payment -> words.text("receipts.store_payment", payment.paidOn(), payment.amount())));

    AssignStorePaymentForm() {
        super(PAYMENT, "receipts.assign_store_payment", 10);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        Field<String> member = form.member("member");
        return () -> new AssignStorePayment(form.subject(), member.value());
    }
}
