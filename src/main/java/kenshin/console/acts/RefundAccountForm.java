package kenshin.console.acts;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kenshin.collection.refund.RefundAccounts;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.console.form.Place;
import kenshin.console.form.Sensitive;
import kenshin.core.Message;
import kenshin.desk.Act;
import kenshin.desk.SetRefundAccount;
import kenshin.intake.Contracts;
import org.springframework.stereotype.Component;

@Component
final class RefundAccountForm extends ActForm {

    RefundAccountForm() {
        super(Place.MEMBER, "memberform.refund_account", 41);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        Choices.require(Contracts.inForce(form.get(Contracts.class).of(form.subject()), LocalDate.MAX)
                                .endDate()
                        != null
                || Choices.books(form).stream().anyMatch(book -> book.credit().isPositive())
                || !form.get(RefundAccounts.class).of(List.of(form.subject())).isEmpty());
        form.countsAs(Sensitive.ACCOUNT_CHANGE);
        Field<String> holder = form.text("holder");
        Field<String> bank = form.text("bank").optional();
        Field<String> branch = form.text("branch").optional();
        Field<String> type = form.choice(
                        "type",
                        Stream.of("1", "2", "4", "9")
                                .map(code -> Option.of(code, form.words().text("memberform.account_type." + code)))
                                .toList())
                .optional();
        Field<String> number = form.text("number").optional().secret();
        Field<String> postOffice = form.text("post_office").optional().secret();
        return () -> {
            if (postOffice.given().isEmpty()) {
                return SetRefundAccount.atBank(
                        form.subject(), plain(bank), plain(branch), plain(type), plain(number), holder.value());
            }
            if (Stream.of(bank, branch, number).anyMatch(field -> field.given().isPresent())) {
                throw postOffice.refusal(Message.of("memberform.two_accounts"));
            }
            return SetRefundAccount.atPostOffice(form.subject(), plain(postOffice), holder.value());
        };
    }

    private static String plain(Field<String> digits) {
        return Normalizer.normalize(digits.given().orElse(""), Normalizer.Form.NFKC);
    }
}
