package kenshin.console.acts;

import java.time.YearMonth;
import java.util.function.Supplier;
import kenshin.console.form.ActForm;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.CloseMonth;
import kenshin.ledger.ClosedMonths;
import org.springframework.stereotype.Component;

@Component
final class CloseForm extends ActForm {
    CloseForm() {
        super(Place.MONTH, "deskform.close", 10);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        YearMonth month = YearMonth.parse(form.subject());
        Choices.require(!form.get(ClosedMonths.class).all().contains(month));
        return () -> new CloseMonth(month);
    }
}
