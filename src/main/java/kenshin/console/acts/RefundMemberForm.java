package kenshin.console.acts;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import kenshin.collection.refund.RefundObstacles;
import kenshin.collection.refund.RefundOrder;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.console.form.Sensitive;
import kenshin.core.RefusedException;
import kenshin.desk.Act;
import kenshin.desk.PayRefunds;
import kenshin.ledger.Payouts;
import kenshin.ledger.Subledger;
import kenshin.store.HomeMode;
import org.springframework.stereotype.Component;

@Component
final class RefundMemberForm extends ActForm {

    RefundMemberForm() {
        super(Place.MEMBER, "memberform.refund_member", 40);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        Subledger book = Choices.books(form).stream()
                .filter(each -> Payouts.surplusOf(each).isPositive()
                        && !form.get(HomeMode.class).isTrial())
                .findFirst()
                .orElseThrow(() -> new RefusedException("editform.no_credit"));
        form.countsAs(Sensitive.REFUND);
        Field<LocalDate> date = form.date("date");
        Field<String> consignor = form.text("consignor").optional();
        return () -> {
            form.get(RefundObstacles.class).of(book.party(), form.today()).ifPresent(obstacle -> {
                throw new RefusedException(obstacle);
            });
            return new PayRefunds(new RefundOrder(
                    date.value(),
                    new TreeSet<>(Set.of(form.subject())),
                    book.party().retailerId(),
                    consignor
                            .given()
                            .map(code -> Normalizer.normalize(code, Normalizer.Form.NFKC))
                            .orElse(null),
                    false));
        };
    }
}
