package kenshin.console.edits;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.core.Message;

/** The way of paying and the account. Nothing of a stored account is ever put in them. */
final class PaymentFields {
    private static final List<String> NUMBERS = List.of("bank_code", "branch_code", "account_number");

    private final Field<String> way;
    private final Cells account;

    PaymentFields(Form form) {
        way = form.choice("payment_method", optionsOf(form, "edit.pay.", "debit", "pending", "transfer"))
                .labelled(Message.of("edit.column.payment_method"));
        account = new Cells(form);
        account.text("bank_code").optional();
        account.text("branch_code").optional().hinted(Message.of("editform.hint.post_office"));
        account.choice("account_type", optionsOf(form, "edit.account_type.", "1", "2", "3", "9"))
                .optional();
        account.text("account_number").optional().secret();
        account.text("account_holder").optional().hinted(Message.of("editform.hint.holder"));
    }

    /** With no number typed, a stored account stays, and only what was typed changes. */
    Map<String, String> typed() {
        Map<String, String> cells = account.typed();
        if (!way.value().equals("debit") && !account.typedIfAny().isEmpty()) {
            throw way.refusal(Message.of("editform.account_unused"));
        }
        if (NUMBERS.stream().map(cells::get).allMatch(""::equals)) {
            cells.values().removeIf(String::isEmpty);
        }
        cells.put("payment_method", way.value().equals("transfer") ? "transfer" : "debit");
        cells.put("mandate", way.value().equals("pending") ? "pending" : "new");
        return cells;
    }

    private static List<Option<String>> optionsOf(Form form, String keyStart, String... ids) {
        return Stream.of(ids)
                .map(id -> Option.of(id, form.words().of(Message.of(keyStart + id))))
                .toList();
    }
}
