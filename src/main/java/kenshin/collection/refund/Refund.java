package kenshin.collection.refund;

import kenshin.core.BankAccount;
import kenshin.core.Yen;
import kenshin.formats.zengin.BranchName;
import kenshin.intake.Contracts;
import kenshin.store.Row;
import org.apiguardian.api.API;

/** One member's transfer, with the holder's name as the bank can read it. */
@API(status = API.Status.INTERNAL)
public record Refund(String contractId, Yen amount, BankAccount account, BranchName names) {
    static Refund of(Row row) {
        return new Refund(
                row.text("contract_id"),
                row.yen("amount_sen"),
                Contracts.accountOf(row),
                new BranchName(row.text("bank_name"), row.text("branch_name")));
    }
}
