package kenshin.console.edits;

import java.util.Map;
import java.util.function.Supplier;
import kenshin.console.form.Form;
import kenshin.desk.Act;
import kenshin.intake.InputKind;
import org.springframework.stereotype.Component;

@Component
final class PaymentForm extends PostingForm {
    PaymentForm() {
        super("record_payment", 10);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        Cells cells = cellsOf(form, "P");
        return () -> posting(form, InputKind.PAYMENTS, cells, Map.of("kind", "payment"));
    }
}
