package kenshin.console.edits;

import java.util.function.Supplier;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.core.RefusedException;
import kenshin.desk.Act;
import kenshin.desk.RemoveMember;
import kenshin.intake.MasterRows;
import org.springframework.stereotype.Component;

@Component
final class RemoveMemberForm extends ContractForm {
    RemoveMemberForm() {
        super("remove_member", 95);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        if (!form.get(MasterRows.class).isUnknownToMaster(form.subject())) {
            throw new RefusedException("editform.from_the_master");
        }
        return () -> {
            form.showResultOn(Place.MEMBERS, "");
            return new RemoveMember(form.subject());
        };
    }
}
