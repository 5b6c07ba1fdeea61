package kenshin.console.acts;

import kenshin.desk.Act;
import kenshin.console.form.ActForm;
import kenshin.ledger.ClosedMonths;
import org.springframework.stereotype.Component;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.desk.ReopenMonth;
import java.util.function.Supplier;
import java.time.YearMonth;

@Component
final class ReopenForm extends ActForm {
    ReopenForm() { super(Place.MONTH, "deskform.reopen", 20); }

    @Override
    protected Supplier<Act> declare(Form form) {YearMonth month = YearMonth.parse(form.subject()); Choices.require(form.get(ClosedMonths.class).all().contains(month)); return () -> new ReopenMonth(month);}
}
