package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import kenshin.collection.arrears.Addressee;
import kenshin.collection.arrears.ChargeInvoices;
import kenshin.collection.arrears.Draft;
import kenshin.collection.arrears.Letter;
import kenshin.collection.arrears.LetterKind;
import kenshin.collection.arrears.Letters;
import kenshin.ledger.Entry;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Issues the invoice for a one-off charge.
 *
 * @param reference null for every unpaid charge that has none
 */
@API(status = INTERNAL)
public record InvoiceCharge(
        @Nullable String reference, @Nullable String font) implements LetterAct {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        Mailing mailing = new Mailing(workspace, run, this);
        ChargeInvoices invoices = workspace.get(ChargeInvoices.class);
        if (reference == null) {
            Letters.Drafts all = action -> invoices.forEachPage(run.today(), action);
            return mailing.issue(LetterKind.INVOICE, all, all);
        }
        Entry charge = new MemberBooks(workspace, run).entryNamed(reference);
        Addressee member = mailing.addresseeOf(charge);
        Draft draft = invoices.draftFor(member, charge);
        Optional<Letter> earlier = member.letterAbout(charge.id());
        earlier.ifPresent(mailing::tellOfEarlier);
        return earlier.isPresent() ? List.of() : mailing.issue(LetterKind.INVOICE, List.of(draft));
    }
}
