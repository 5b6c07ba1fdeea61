package kenshin.console.edits;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.intake.Contracts;
import kenshin.rating.ContractTerm;

/** A form on a member's page that starts from the contract's rows. */
abstract class ContractForm extends ActForm {
    ContractForm(String name, int rank) {
        super(Place.MEMBER, "editform." + name, rank);
    }

    static List<ContractTerm> rowsOf(Form form) {
        return form.get(Contracts.class).of(form.subject());
    }

    static ContractTerm currentRow(Form form) {
        return Contracts.inForce(rowsOf(form), form.today());
    }

    static ContractTerm lastRow(Form form) {
        return Contracts.inForce(rowsOf(form), LocalDate.MAX);
    }

    static Field<LocalDate> from(Form form) {
        return form.date("from").labelled(Message.of("editform.from"));
    }

    static void requireNotEnded(Form form) {
        if (Contracts.hasEnded(rowsOf(form), form.today())) {
            throw new RefusedException(
                    "edit.after_end", requireNonNull(lastRow(form).endDate()));
        }
    }
}
