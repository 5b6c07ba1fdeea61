package kenshin.console.acts;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import kenshin.billing.Penalties;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.desk.Act;
import kenshin.desk.ChargePenalty;
import org.springframework.stereotype.Component;

@Component
final class PenaltyForm extends ActForm {
    private static final int MONTHS_OFFERED = 24;
    private static final BigDecimal MAX_KWH = BigDecimal.valueOf(999_999);

    PenaltyForm() {
        super(Place.MEMBER, "deskform.penalty", 95);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        Map<YearMonth, Field<BigDecimal>> fields = new TreeMap<>();
        Choices.bills(form).stream()
                .limit(MONTHS_OFFERED)
                .forEach(bill -> fields.computeIfAbsent(
                        bill.month(),
                        month -> form.number("kwh-" + month)
                                .optional()
                                .labelled(Message.of(
                                        "deskform.penalty.kwh", form.words().of(month), bill.kwh()))));
        Choices.require(!fields.isEmpty());
        Field<Boolean> spanKnown = form.checkbox("span_known");
        return () -> {
            SortedMap<YearMonth, BigDecimal> kwh = new TreeMap<>();
            fields.forEach((month, field) -> field.given().ifPresent(used -> {
                if (used.signum() < 0 || used.compareTo(MAX_KWH) > 0) {
                    throw field.refusal(Message.of("deskform.penalty.bad_kwh", MAX_KWH));
                }
                kwh.put(month, used);
            }));
            if (kwh.isEmpty()) {
                throw new RefusedException("deskform.penalty.no_month");
            }
            return new ChargePenalty(new Penalties.Request(form.subject(), kwh, spanKnown.value()));
        };
    }
}
