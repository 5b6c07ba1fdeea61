package kenshin.console.acts;

import java.time.LocalDate;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import kenshin.collection.arrears.DemandTerms;
import kenshin.console.Console;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.Remind;
import kenshin.intake.PriceStore;
import org.springframework.stereotype.Component;

@Component
final class RemindMemberForm extends ActForm {
    private final Console.Settings settings;

    RemindMemberForm(Console.Settings settings) {
        super(Place.MEMBER, "memberform.remind_member", 62);
        this.settings = settings;
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        DemandTerms usual = DemandTerms.ofReminder(
                form.today(), null, form.get(PriceStore.class).book().calendar());
        Field<LocalDate> payBy = form.date("pay_by").prefilled(usual.payBy());
        BooleanSupplier again = Recipients.askIfAgain(form, usual);
        return () -> new Remind(form.subject(), payBy.value(), again.getAsBoolean(), settings.font());
    }
}
