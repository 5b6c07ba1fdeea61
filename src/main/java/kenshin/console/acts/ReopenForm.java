package kenshin.console.acts;

import java.time.YearMonth;
import java.util.function.Supplier;
import kenshin.console.form.ActForm;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.ReopenMonth;
import kenshin.ledger.ClosedMonths;
import org.springframework.stereotype.Component;

@Component
final class ReopenForm extends ActForm {
    ReopenForm() {
        super(Place.MONTH, "deskform.reopen", 20);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        YearMonth month = YearMonth.parse(form.subject());
        Choices.require(form.get(ClosedMonths.class).all().contains(month));
        return () -> new ReopenMonth(month);
    }
}
