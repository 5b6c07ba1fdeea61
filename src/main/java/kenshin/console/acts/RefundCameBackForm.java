package kenshin.console.acts;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import kenshin.collection.refund.RefundFile;
import kenshin.collection.refund.RefundFiles;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.ReturnRefund;
import kenshin.ledger.Subledger;
import org.springframework.stereotype.Component;

@Component
final class RefundCameBackForm extends ActForm {

    RefundCameBackForm() {
        super(Place.MEMBER, "memberform.refund_came_back", 43);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        List<Subledger> books = Choices.books(form);
        Field<LocalDate> refund = form.choice(
                "refund",
                form.get(RefundFiles.class).of(List.of(form.subject())).stream()
                        .filter(filed -> filed.file().status() == RefundFile.Status.SENT
                                && books.stream()
                                        .anyMatch(book -> book.find(filed.file().entryIdOf(form.subject()))
                                                .filter(entry ->
                                                        book.lastWordOn(entry).equals(entry))
                                                .isPresent()))
                        .map(filed -> new Option<>(
                                filed.file().date().toString(),
                                form.words()
                                        .text(
                                                "memberform.dated",
                                                filed.file().date(),
                                                filed.refund().amount()),
                                filed.file().date()))
                        .toList());
        return () -> new ReturnRefund(form.subject(), refund.value());
    }
}
