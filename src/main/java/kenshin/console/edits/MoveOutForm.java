package kenshin.console.edits;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.function.Supplier;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.desk.Act;
import kenshin.desk.MoveOut;
import org.springframework.stereotype.Component;

@Component
final class MoveOutForm extends ContractForm {
    MoveOutForm() {
        super("move_out", 20);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        if (lastRow(form).endDate() != null) {
            throw new RefusedException(
                    "edit.has_ended", requireNonNull(lastRow(form).endDate()));
        }
        Field<LocalDate> end = form.date("end");
        Cells usage = new Cells(form).withUsage();
        Cells forwarding = new Cells(form);
        forwarding.text("postal_code").optional().labelled(Message.of("editform.forwarding_code"));
        Field<String> address =
                forwarding.text("address").optional().labelled(Message.of("editform.forwarding_address"));
        return () -> {
            if (address.given().isEmpty() && !forwarding.typedIfAny().isEmpty()) {
                throw address.refusal(Message.of("form.needed"));
            }
            return new MoveOut(form.subject(), end.value(), forwarding.typedIfAny(), usage.typedIfAny());
        };
    }
}
