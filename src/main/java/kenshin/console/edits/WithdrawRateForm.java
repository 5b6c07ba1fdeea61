package kenshin.console.edits;

import java.util.function.Supplier;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.console.form.Place;
import kenshin.core.Message;
import kenshin.desk.Act;
import kenshin.desk.WithdrawRate;
import kenshin.intake.EnteredRates;
import org.springframework.stereotype.Component;

@Component
final class WithdrawRateForm extends ActForm {
    WithdrawRateForm() {
        super(Place.RATES, "editform.withdraw_rate", 20);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        Field<EnteredRates.Figure> rate = form.choice(
                "rate",
                form.get(EnteredRates.class).all().stream()
                        .map(figure -> new Option<>(
                                figure.kind().code() + " " + figure.key(),
                                form.words()
                                        .of(Message.of(
                                                "edit.value",
                                                figure.label(form.words().language()),
                                                figure.value())),
                                figure))
                        .toList());
        return () -> new WithdrawRate(rate.value().kind(), rate.value().key());
    }
}
