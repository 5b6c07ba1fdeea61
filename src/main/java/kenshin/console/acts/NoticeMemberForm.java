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
import kenshin.desk.GiveNotice;
import kenshin.intake.PriceStore;
import org.springframework.stereotype.Component;

@Component
final class NoticeMemberForm extends ActForm {
    private final Console.Settings settings;

    NoticeMemberForm(Console.Settings settings) {
        super(Place.MEMBER, "memberform.notice_member", 63);
        this.settings = settings;
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        DemandTerms usual = DemandTerms.ofNotice(
                form.today(), null, null, form.get(PriceStore.class).book().calendar());
        Field<LocalDate> sentOn = form.date("sent_on").prefilled(usual.sentOn());
        Field<LocalDate> terminatesOn = form.date("terminates_on").optional();
        BooleanSupplier again = Recipients.askIfAgain(form, usual);
        return () -> new GiveNotice(
                form.subject(),
                sentOn.value(),
                terminatesOn.given().orElse(null),
                again.getAsBoolean(),
                settings.font());
    }
}
