package kenshin.console.edits;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Sensitive;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.desk.Act;
import kenshin.desk.MoveOut;
import kenshin.intake.ContractField;
import kenshin.intake.Contracts;
import kenshin.rating.ContractTerm;
import org.springframework.stereotype.Component;

@Component
final class MoveOutForm extends ContractForm {
    MoveOutForm() {
        super("move_out", 20);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        if (lastRow(form).endDate() != null) {
            throw new RefusedException(
                    "edit.has_ended", requireNonNull(lastRow(form).endDate()));
        }
        Field<LocalDate> end = form.date("end");
        Cells usage = new Cells(form).withUsage();
        Cells forwarding = new Cells(form);
        forwarding.text("postal_code").optional().labelled(Message.of("editform.forwarding_code"));
        Field<String> address =
                forwarding.text("address").optional().labelled(Message.of("editform.forwarding_address"));
        return () -> {
            if (address.given().isEmpty() && !forwarding.typedIfAny().isEmpty()) {
                throw address.refusal(Message.of("form.needed"));
            }
            if (dropsAnAccount(rowsOf(form), end.value())) {
                form.countsAs(Sensitive.ACCOUNT_CHANGE);
            }
            return new MoveOut(form.subject(), end.value(), forwarding.typedIfAny(), usage.typedIfAny());
        };
    }

    /** Rows from the end on are dropped, so debits and refunds would go back to the account before them. */
    private static boolean dropsAnAccount(List<ContractTerm> rows, LocalDate end) {
        ContractTerm kept = Contracts.inForce(rows, end.minusDays(1));
        return rows.stream()
                .anyMatch(row -> !row.startDate().isBefore(end) && !ContractField.PAYMENT.isAlikeIn(row, kept));
    }
}
