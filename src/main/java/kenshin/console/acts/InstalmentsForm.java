package kenshin.console.acts;

import java.time.LocalDate;
import java.util.function.Supplier;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.Instalments;
import org.springframework.stereotype.Component;

@Component
final class InstalmentsForm extends ActForm {
    InstalmentsForm() {
        super(Place.MEMBER, "deskform.instalments", 61);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        Choices.debts(form);
        Field<Integer> count = form.count("count");
        Field<LocalDate> from = form.date("from").optional();
        return () -> new Instalments(form.subject(), count.value(), from.given().orElse(null));
    }
}
