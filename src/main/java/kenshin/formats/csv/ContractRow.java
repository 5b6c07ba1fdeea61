package kenshin.formats.csv;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Objects;
import kenshin.rating.ContractTerm;
import org.apiguardian.api.API;

/**
 * One row of a contracts file.
 *
 * @param cancelled the row takes back an earlier one with the same contract and start date (取消)
 * @param bankCustomerNo as it was written; empty if the row gives none
 * @param statesMandate false if its file lacks the column
 */
public record ContractRow(
        ContractTerm term,
        boolean cancelled,
        @API(status = INTERNAL) String bankCustomerNo,
        @API(status = INTERNAL) Boolean statesMandate) {
    public ContractRow {
        // A row that an interrupted load of an earlier release staged has neither.
        bankCustomerNo = Objects.requireNonNullElse(bankCustomerNo, "");
        statesMandate = Objects.requireNonNullElse(statesMandate, false);
    }

    public ContractRow(ContractTerm term, boolean cancelled) {
        this(term, cancelled, "", false);
    }
}
