package kenshin.collection.transfer;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kenshin.core.Yen;
import kenshin.ledger.Account;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Party;

/** Makes the entries of one move of a line, and keeps count of what the line has in suspense. */
final class LineEntries {
    private final BankLine line;
    private final LocalDate dated;
    private final String memo;
    private final List<Entry> entries = new ArrayList<>();
    private Yen held;

    LineEntries(BankLine line, LocalDate dated, String memo) {
        this.line = line;
        this.dated = dated;
        this.memo = memo;
        this.held = heldAt(line.standing());
    }

    /** The caller posts this one, as it opens again what the share had settled. */
    Entry undo(Entry share) {
        held = held.plus(share.amount(Account.SUSPENSE));
        return share.opposite(EntryKind.REVERSAL, dated, memo);
    }

    /** Where two retailers share the account, the one's suspense cannot pay the other's member. */
    void credit(Party party, Yen amount) {
        boolean fromSuspense =
                held.isPositive() && party.retailerId().equals(line.source().retailerId());
        held = fromSuspense ? held.minus(amount) : held;
        add(
                BankLine.CREDIT,
                EntryKind.TRANSFER_RECEIVED,
                party,
                Map.of(fromSuspense ? Account.SUSPENSE : Account.BANK, amount, Account.RECEIVABLE, amount.negate()));
    }

    /** The credits, and what brings suspense to the line's new standing. That entry is of no contract. */
    List<Entry> endingAt(Standing standing) {
        Yen more = heldAt(standing).minus(held);
        if (!more.isZero()) {
            add(
                    BankLine.HOLDING,
                    more.isPositive() ? EntryKind.TRANSFER_RECEIVED : EntryKind.REVERSAL,
                    new Party(line.source().retailerId(), ""),
                    Map.of(Account.BANK, more, Account.SUSPENSE, more.negate()));
        }
        return entries;
    }

    int postings() {
        return line.fate().postings() + entries.size();
    }

    private Yen heldAt(Standing standing) {
        return standing == Standing.SUSPENSE ? line.amount() : Yen.ZERO;
    }

    private void add(String prefix, EntryKind kind, Party party, Map<Account, Yen> amounts) {
        entries.add(new Entry(line.entryId(prefix, postings() + 1), kind, party, null, dated, memo, amounts));
    }
}
