package kenshin.console.acts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.console.form.Place;
import kenshin.console.form.Sensitive;
import kenshin.desk.Act;
import kenshin.desk.WriteOff;
import org.springframework.stereotype.Component;

@Component
final class WriteOffForm extends ActForm {
    WriteOffForm() {
        super(Place.MEMBER, "deskform.write_off", 90);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        form.countsAs(Sensitive.WRITE_OFF);
        List<Option<String>> debts = new ArrayList<>(Choices.debts(form));
        debts.add(Option.of("all", form.words().text("deskform.write_off.all")));
        Field<String> debt = form.choice("debt", debts);
        return () -> new WriteOff(form.subject(), debt.value().equals("all") ? null : debt.value());
    }
}
