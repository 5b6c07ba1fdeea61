package kenshin.console.receipts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import kenshin.collection.transfer.BankLine;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.desk.Act;
import kenshin.desk.MatchTransfer;
import org.springframework.stereotype.Component;

/** The forms that credit a waiting line to members. */
final class MatchForms {
    private static final int MOST_SHARES = 5;

    private MatchForms() {}

    @Component
    static final class Suggested extends ActForm {
        private final Likely likely;

        Suggested(Likely likely) {
            super(TransferPages.LINE, "receipts.match_suggested", 10);
            this.likely = likely;
        }

        @Override
        protected Supplier<Act> declare(Form form) {
            BankLine line = received(form);
            Field<String> member = form.choice(
                    "member",
                    likely.of(Likely.Books.of(form), List.of(line), form.today(), form.words())
                            .getOrDefault(line.id(), List.of()));
            return match(form, () -> List.of(member.value()));
        }
    }

    @Component
    static final class Searched extends ActForm {

        Searched() {
            super(TransferPages.LINE, "receipts.match", 20);
        }

        @Override
        protected Supplier<Act> declare(Form form) {
            received(form);
            Field<String> member = form.member("member");
            return match(form, () -> List.of(member.value()));
        }
    }

    @Component
    static final class Split extends ActForm {

        Split() {
            super(TransferPages.LINE, "receipts.split", 30);
        }

        @Override
        protected Supplier<Act> declare(Form form) {
            received(form);
            Map<Field<String>, Field<Yen>> rows = new LinkedHashMap<>();
            for (int row = 1; row <= MOST_SHARES; row++) {
                Field<String> member = form.member("member" + row);
                rows.put(
                        row > 2 ? member.optional() : member,
                        form.yen("amount" + row).optional().labelled(Message.of("receipts.share", row)));
            }
            return match(
                    form,
                    () -> rows.entrySet().stream()
                            .flatMap(row -> shareOf(row.getKey(), row.getValue()).stream())
                            .toList());
        }
    }

    private static Optional<String> shareOf(Field<String> member, Field<Yen> amount) {
        if (member.given().isEmpty() && amount.given().isPresent()) {
            throw member.refusal(Message.of("form.needed"));
        }
        return member.given()
                .map(id -> id + amount.given().map(yen -> "=" + yen.wholeYen()).orElse(""));
    }

    private static Supplier<Act> match(Form form, Supplier<List<String>> shares) {
        Field<Boolean> once = form.checkbox("once").labelled(Message.of("receipts.once"));
        Field<Boolean> another = form.checkbox("another").labelled(Message.of("receipts.another"));
        return () -> new MatchTransfer(form.subject(), shares.get(), another.value(), once.value());
    }

    private static BankLine received(Form form) {
        return AsideForms.lineOf(
                form, line -> line.standing().waits() && line.amount().isPositive());
    }
}
