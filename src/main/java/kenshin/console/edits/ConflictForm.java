package kenshin.console.edits;

import java.util.List;
import java.util.function.Supplier;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.desk.Act;
import kenshin.desk.SettleConflict;
import kenshin.intake.MasterRows;
import org.springframework.stereotype.Component;

@Component
final class ConflictForm extends ContractForm {
    ConflictForm() {
        super("settle_conflict", 1);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        if (!form.get(MasterRows.class).hasConflict(form.subject())) {
            throw new RefusedException("editform.no_conflict");
        }
        Field<Boolean> masterWins = form.choice(
                "right",
                List.of(
                        new Option<>("master", form.words().of(Message.of("editform.master_is_right")), true),
                        new Option<>("console", form.words().of(Message.of("editform.console_is_right")), false)));
        return () -> new SettleConflict(form.subject(), masterWins.value());
    }
}
