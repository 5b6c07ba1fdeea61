package kenshin.console.edits;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.core.Message;
import kenshin.desk.Act;
import kenshin.intake.InputKind;
import org.springframework.stereotype.Component;

@Component
final class ChargeForm extends PostingForm {
    ChargeForm() {
        super("record_charge", 12);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        Cells cells = cellsOf(form, "C");
        cells.text("description");
        cells.add("due_date", Form::date).optional().hinted(Message.of("editform.hint.due_date"));
        cells.choice(
                "taxable",
                List.of(
                        Option.of("true", form.words().of(Message.of("editform.taxed"))),
                        Option.of("false", form.words().of(Message.of("editform.untaxed")))));
        return () -> posting(form, InputKind.CHARGES, cells, Map.of());
    }
}
