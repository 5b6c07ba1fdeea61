package kenshin.console.edits;

import java.util.function.Supplier;
import kenshin.console.form.Form;
import kenshin.core.RefusedException;
import kenshin.desk.Act;
import kenshin.desk.TakeBackMoveOut;
import org.springframework.stereotype.Component;

@Component
final class TakeBackMoveOutForm extends ContractForm {
    TakeBackMoveOutForm() {
        super("take_back_move_out", 21);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        if (lastRow(form).endDate() == null) {
            throw new RefusedException("editform.not_moved_out");
        }
        return () -> new TakeBackMoveOut(form.subject());
    }
}
