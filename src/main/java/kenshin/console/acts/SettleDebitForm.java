package kenshin.console.acts;

import java.time.LocalDate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kenshin.collection.MemberDebits;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.SettleDebit;
import kenshin.formats.zengin.ResultCode;
import org.springframework.stereotype.Component;

@Component
final class SettleDebitForm extends ActForm {

    SettleDebitForm() {
        super(Place.MEMBER, "memberform.settle_debit", 15);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        Field<LocalDate> debit = form.choice(
                "debit",
                form.get(MemberDebits.class).of(form.subject()).stream()
                        .filter(MemberDebits.Debit::isUnknown)
                        .map(each -> new Option<>(
                                each.date().toString(),
                                form.words().text("memberform.dated", each.date(), each.amount()),
                                each.date()))
                        .toList());
        Field<ResultCode> result = form.choice(
                "result",
                Stream.of(ResultCode.COLLECTED, ResultCode.OTHER, ResultCode.STOPPED_BY_ORIGINATOR)
                        .map(code ->
                                new Option<>(code.code(), form.words().text("memberform.result." + code.code()), code))
                        .toList());
        return () -> new SettleDebit(debit.value(), form.subject(), result.value());
    }
}
