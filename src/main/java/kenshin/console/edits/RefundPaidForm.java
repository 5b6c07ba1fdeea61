package kenshin.console.edits;

import java.util.Map;
import java.util.function.Supplier;
import kenshin.console.form.Form;
import kenshin.console.form.Sensitive;
import kenshin.core.RefusedException;
import kenshin.desk.Act;
import kenshin.intake.InputKind;
import kenshin.ledger.Statements;
import org.springframework.stereotype.Component;

@Component
final class RefundPaidForm extends PostingForm {
    RefundPaidForm() {
        super("record_refund", 11);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        if (!form.get(Statements.class).of(form.subject()).balance().negate().isPositive()) {
            throw new RefusedException("editform.no_credit");
        }
        form.countsAs(Sensitive.REFUND);
        Cells cells = cellsOf(form, "R");
        return () -> posting(form, InputKind.PAYMENTS, cells, Map.of("kind", "refund"));
    }
}
