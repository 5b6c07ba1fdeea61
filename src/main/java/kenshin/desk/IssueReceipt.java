package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import kenshin.collection.arrears.Addressee;
import kenshin.collection.arrears.Draft;
import kenshin.collection.arrears.Letter;
import kenshin.collection.arrears.LetterKind;
import kenshin.collection.arrears.Receipts;
import kenshin.core.RefusedException;
import kenshin.ledger.Entry;
import kenshin.ledger.Ledger;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Issues the receipt for a payment or a collected debit.
 *
 * @param again whether to issue a second, marked 再発行; that happens once a day at most
 */
@API(status = INTERNAL)
public record IssueReceipt(
        String reference,
        boolean again,
        boolean exemptFromStamp,
        @Nullable String font) implements LetterAct {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        Mailing mailing = new Mailing(workspace, run, this);
        Entry payment = Reverse.whereItIsNow(
                workspace.get(Ledger.class), new MemberBooks(workspace, run).entryNamed(reference));
        Addressee member = mailing.addresseeOf(payment);
        Draft draft = workspace.get(Receipts.class).draftFor(member, payment, exemptFromStamp);
        Letter last = member.letterAbout(payment.id()).orElse(null);
        if (last == null && again) {
            throw new RefusedException("letters.no_first_receipt", payment.id());
        }
        if (last != null
                && (!again
                        || (last.issuedOn().equals(run.today()) && last.draft().equals(draft)))) {
            mailing.tellOfEarlier(last);
            if (!again) {
                run.say("letters.how_to_reissue");
            }
            return List.of();
        }
        return mailing.issue(LetterKind.RECEIPT, List.of(draft));
    }
}
