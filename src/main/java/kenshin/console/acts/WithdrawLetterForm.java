package kenshin.console.acts;

import java.util.function.Supplier;
import kenshin.collection.arrears.LetterHistory;
import kenshin.console.Console;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.console.form.Place;
import kenshin.console.view.ListPage;
import kenshin.desk.Act;
import kenshin.desk.WithdrawLetter;
import org.springframework.stereotype.Component;

@Component
final class WithdrawLetterForm extends ActForm {
    private final Console.Settings settings;

    WithdrawLetterForm(Console.Settings settings) {
        super(Place.MEMBER, "memberform.withdraw_letter", 82);
        this.settings = settings;
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        Field<Long> letter = form.choice(
                "letter",
                form.get(LetterHistory.class).before(Long.MAX_VALUE, form.subject(), ListPage.FETCH).stream()
                        .map(LetterHistory.Filed::letter)
                        .filter(each -> each.withdrawnOn() == null)
                        .map(each -> new Option<>(
                                Long.toString(each.number()),
                                form.words()
                                        .text(
                                                "memberform.letter",
                                                each.kind().label(),
                                                Long.toString(each.number()),
                                                each.issuedOn(),
                                                each.content().amount()),
                                each.number()))
                        .toList());
        return () -> new WithdrawLetter(letter.value(), settings.font());
    }
}
