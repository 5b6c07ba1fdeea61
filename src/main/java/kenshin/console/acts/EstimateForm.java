package kenshin.console.acts;

import java.time.LocalDate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kenshin.billing.Estimates;
import kenshin.billing.HoldDesk;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.console.form.Place;
import kenshin.core.Message;
import kenshin.desk.Act;
import kenshin.desk.EnterEstimate;
import kenshin.rating.Estimate;
import org.springframework.stereotype.Component;

@Component
final class EstimateForm extends ActForm {
    EstimateForm() {
        super(Place.MEMBER, "deskform.estimate", 55);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        Field<LocalDate> start = form.date("start")
                .prefilled(Choices.bills(form).stream()
                        .findFirst()
                        .map(bill -> bill.period().readingDate())
                        .orElse(null));
        Field<LocalDate> read = form.date("read");
        Field<Estimate.Basis> basis = form.choice(
                "basis",
                Stream.of(Estimate.Basis.values())
                        .map(each -> new Option<>(each.code(), form.words().name("basis", each.code()), each))
                        .toList());
        return () -> {
            if (!read.value().isAfter(start.value()) || read.value().isAfter(form.today())) {
                throw read.refusal(Message.of("deskform.estimate.bad_period"));
            }
            return new EnterEstimate(new Estimates.Request(
                    new HoldDesk.Target(form.subject(), start.value()), read.value(), basis.value()));
        };
    }
}
