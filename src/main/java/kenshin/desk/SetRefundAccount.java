package kenshin.desk;

import java.util.List;
import kenshin.collection.refund.RefundAccounts;
import kenshin.core.BankAccount;
import kenshin.core.PostOfficeNumber;
import kenshin.core.RefusedException;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Names the account into which a member's refunds go or, with null, takes it away. */
@API(status = API.Status.INTERNAL)
public record SetRefundAccount(String contractId, @Nullable BankAccount account) implements Act {
    /** From the codes as they are typed: in full, since a digit that is missing may be any. */
    public static SetRefundAccount atBank(
            String contractId, String bank, String branch, String type, String number, String holder) {
        if (!String.join("/", bank, branch, type, number)
                .matches("(?!0000)[0-9]{4}/[0-9]{3}/[1249]/(?!0{7})[0-9]{7}")) {
            throw new RefusedException("refund.bad_account");
        }
        return new SetRefundAccount(contractId, new BankAccount(bank, branch, Integer.parseInt(type), number, holder));
    }

    /** From ゆうちょ's 記号 and 番号. */
    public static SetRefundAccount atPostOffice(String contractId, String written, String holder) {
        return new SetRefundAccount(
                contractId,
                PostOfficeNumber.parse(written)
                        .orElseThrow(() -> new RefusedException("refund.bad_post_office"))
                        .forTransfer(holder));
    }

    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        new MemberBooks(workspace, run).of(contractId);
        return workspace.get(RefundAccounts.class).plan(run, contractId, account);
    }

    @Override
    public boolean needsAnOpenMonth() {
        return false;
    }
}
