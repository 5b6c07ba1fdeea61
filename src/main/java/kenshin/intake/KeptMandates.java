package kenshin.intake;

import java.util.List;
import kenshin.core.BankAccount;
import kenshin.core.Fault;
import kenshin.formats.csv.ContractRow;
import kenshin.rating.ContractTerm;
import kenshin.rating.Enrolment.Mandate;

/** A file without the column {@code mandate} leaves each contract's as it is: one that is pending must not be debited. */
final class KeptMandates {
    private KeptMandates() {}

    static InputRow<ContractRow> appliedTo(Arrival arrival, InputRow<ContractRow> row, List<ContractTerm> stored) {
        ContractTerm term = row.value().term();
        BankAccount account = term.debitAccount();
        if (row.value().statesMandate() || account == null || stored.isEmpty()) {
            return row;
        }
        ContractTerm before = Contracts.inForce(stored, term.startDate());
        Mandate mandate = before.enrolment().mandate();
        if (mandate == Mandate.PENDING) {
            arrival.warn(Fault.at(row.line(), "opening.still_pending", term.contractId()));
        } else if (mandate == Mandate.NEW
                || before.debitAccount() == null
                || !account.isSameAccountAs(before.debitAccount())) {
            return row;
        }
        return new InputRow<>(
                row.id(),
                row.line(),
                new ContractRow(
                        term.under(mandate),
                        row.value().cancelled(),
                        row.value().bankCustomerNo(),
                        true));
    }
}
