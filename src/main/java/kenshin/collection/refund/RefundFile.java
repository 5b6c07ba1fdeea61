package kenshin.collection.refund;

import java.time.LocalDate;
import kenshin.collection.DebitDay;
import kenshin.core.Coded;
import kenshin.core.Yen;
import kenshin.formats.zengin.BranchName;
import kenshin.ledger.Party;
import kenshin.ledger.Payouts;
import kenshin.store.Row;
import org.apiguardian.api.API;

/**
 * One file of refunds as the database knows it.
 *
 * @param date when its total leaves the bank account
 * @param edition from 1; a date has another only once the one before is withdrawn
 * @param ownBranch the names of the bank and branch that pay
 */
@API(status = API.Status.INTERNAL)
public record RefundFile(
        String retailerId,
        LocalDate date,
        int edition,
        int tariffId,
        String consignorCode,
        BranchName ownBranch,
        int records,
        Yen total,
        String sha256,
        Status status) {
    /** What operators have said of it. */
    public enum Status implements Coded {
        WRITTEN,
        SENT,
        WITHDRAWN
    }

    static RefundFile of(Row row) {
        return new RefundFile(
                row.text("retailer"),
                row.date("pay_date"),
                row.integer("edition"),
                row.integer("tariff_id"),
                row.text("consignor_code"),
                new BranchName(row.text("bank_name"), row.text("branch_name")),
                row.integer("records"),
                row.yen("total_sen"),
                row.text("sha256"),
                row.code("status", Status.class));
    }

    public String name() {
        return new DebitDay(retailerId, date).fileName(edition);
    }

    /** The id of a member's refund in the ledger. */
    public String entryIdOf(String contractId) {
        return Payouts.idOf(new Party(retailerId, contractId), date, edition);
    }

    RefundFile with(int count, Yen sum, String hash) {
        return new RefundFile(retailerId, date, edition, tariffId, consignorCode, ownBranch, count, sum, hash, status);
    }
}
