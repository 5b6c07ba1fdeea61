package kenshin.console.acts;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.Defer;
import org.springframework.stereotype.Component;

@Component
final class DeferForm extends ActForm {
    DeferForm() {
        super(Place.MEMBER, "deskform.defer", 60);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        Choices.debts(form);
        Field<LocalDate> to = form.date("to");
        return () -> new Defer(List.of(form.subject()), to.value());
    }
}
