package kenshin.console.edits;

import java.util.List;
import java.util.function.Supplier;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.console.form.Sensitive;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.desk.Act;
import kenshin.desk.SettleConflict;
import kenshin.intake.ContractChange;
import kenshin.intake.ContractField;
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
        return () -> {
            if (changesTheAccount(form, masterWins.value())) {
                form.countsAs(Sensitive.ACCOUNT_CHANGE);
            }
            return new SettleConflict(form.subject(), masterWins.value());
        };
    }

    /** Either answer can, since both take the master's other changes. */
    private static boolean changesTheAccount(Form form, boolean masterWins) {
        return form.get(MasterRows.class).settlementOf(form.rehearsal(), form.subject(), masterWins).stream()
                .flatMap(settled -> ContractChange.between(rowsOf(form), settled.rows()).stream())
                .anyMatch(change -> change.field() == ContractField.PAYMENT);
    }
}
