package kenshin.collection.arrears;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import kenshin.collection.Settlements;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Settlement;
import kenshin.ledger.Subledger;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Drafts receipts, for money that was received and still stands. */
@API(status = INTERNAL)
@Component
public record Receipts(Settlements settlements) {
    /** Recalled from the Stamp Tax Act. A receipt here does not state its tax, so the whole amount counts. */
    private static final Yen STAMP_FROM = Yen.of(50_000);

    private static final Set<EntryKind> MONEY = Set.of(EntryKind.TRANSFER_RECEIVED, EntryKind.DEBIT_COLLECTED);

    /** If the payment has a receipt already, this is its reissue, and says what the first did. */
    public Draft draftFor(Addressee member, Entry payment, boolean exemptFromStamp) {
        if (!MONEY.contains(payment.kind()) || !payment.owed().negate().isPositive()) {
            throw new RefusedException("letters.not_money", payment.id(), member.contractId());
        }
        Subledger book = member.book();
        Entry standing =
                book.standing(payment).orElseThrow(() -> new RefusedException("letters.taken_back", payment.id()));
        Yen amount = payment.owed().negate();
        Letter last = member.letterAbout(payment.id()).orElse(null);
        Long firstNo = null;
        List<LetterLine> paidFor;
        if (last != null && last.content() instanceof Receipt earlier) {
            firstNo = Objects.requireNonNullElse(earlier.firstNo(), last.number());
            paidFor = earlier.paidFor();
        } else {
            paidFor = LetterLine.of(
                    book,
                    settlements.of(List.of(book)).stream()
                            .filter(each -> each.creditId().equals(standing.id()))
                            .map(Settlement::item)
                            .toList());
        }
        boolean stamped = !exemptFromStamp && amount.compareTo(STAMP_FROM) >= 0;
        return member.draft(
                LetterKind.RECEIPT,
                new Receipt(payment.id(), payment.kind(), payment.dated(), amount, paidFor, stamped, firstNo));
    }
}
