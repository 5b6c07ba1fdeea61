package kenshin.console.edits;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.console.form.Place;
import kenshin.core.Message;
import kenshin.desk.Act;
import kenshin.desk.AddMember;
import kenshin.intake.PriceStore;
import kenshin.rating.Enrolment;
import kenshin.rating.Member;
import kenshin.tariff.Retailer;
import org.springframework.stereotype.Component;

@Component
final class NewMemberForm extends ActForm {
    NewMemberForm() {
        super(Place.MEMBERS, "editform.new_member", 10);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        Cells contract = new Cells(form);
        Field<String> id = contract.text("contract_id");
        contract.text("supply_point");
        contract.add("start_date", Form::date);
        List<Retailer> retailers = form.get(PriceStore.class).tariffs().retailers();
        contract.choice(
                "plan",
                retailers.stream()
                        .flatMap(retailer -> retailer.plans().stream()
                                .map(plan -> Option.of(
                                        plan.id(),
                                        retailers.size() == 1
                                                ? plan.name()
                                                : retailer.issuer().name() + " " + plan.name())))
                        .toList());
        contract.text("size").optional().hinted(Message.of("editform.hint.size"));
        contract.text("reading_district").optional();
        contract.add("power_factor", Form::count).optional();
        Cells addressee = AddressForm.addressee(form, new Member("", "", ""), Enrolment.NONE);
        PaymentFields payment = new PaymentFields(form);
        return () -> {
            Map<String, String> cells = contract.typed();
            cells.putAll(addressee.typed());
            cells.putAll(payment.typed());
            form.showResultOn(Place.MEMBER, Normalizer.normalize(id.value(), Normalizer.Form.NFKC));
            return new AddMember(cells);
        };
    }
}
