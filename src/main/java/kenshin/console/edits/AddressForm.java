package kenshin.console.edits;

import java.time.LocalDate;
import java.util.function.Supplier;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.core.Message;
import kenshin.desk.Act;
import kenshin.desk.EditContract;
import kenshin.rating.ContractTerm;
import kenshin.rating.Enrolment;
import kenshin.rating.Member;
import org.springframework.stereotype.Component;

@Component
final class AddressForm extends ContractForm {
    AddressForm() {
        super("change_address", 25);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        ContractTerm now = currentRow(form);
        Field<LocalDate> from = from(form).prefilled(form.today());
        Cells cells = addressee(form, now.member(), now.enrolment());
        return () -> new EditContract(form.subject(), from.value(), cells.typed());
    }

    static Cells addressee(Form form, Member member, Enrolment enrolment) {
        Cells cells = new Cells(form);
        cells.text("name").prefilled(member.name());
        cells.text("name_kana").optional().prefilled(enrolment.nameKana());
        cells.text("postal_code").optional().prefilled(member.postalCode());
        cells.text("address").optional().prefilled(member.address());
        cells.text("supply_address")
                .optional()
                .prefilled(enrolment.supplyAddress())
                .hinted(Message.of("editform.hint.supply_address"));
        cells.text("phone").optional().prefilled(enrolment.phone());
        return cells;
    }
}
