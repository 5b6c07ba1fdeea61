package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.Map;
import kenshin.core.Yen;
import kenshin.store.Row;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One journal entry (仕訳).
 *
 * @param dated when the thing happened, which may be before the day on which it is posted
 * @param amounts debits positive and credits negative; an account that is absent has zero
 */
public record Entry(
        String id,
        EntryKind kind,
        Party party,
        @Nullable YearMonth billingMonth,
        LocalDate dated,
        String memo,
        Map<Account, Yen> amounts) {

    public Entry {
        if (!amounts.values().stream().reduce(Yen.ZERO, Yen::plus).isZero()) {
            throw new IllegalArgumentException("Entry " + id + " does not balance");
        }
    }

    /** An entry between the member and one other account. A positive amount adds to what the member owes. */
    public static Entry against(
            Account other, EntryKind kind, String cause, Party party, LocalDate dated, String memo, Yen owed) {
        return new Entry(
                kind.idFor(cause),
                kind,
                party,
                null,
                dated,
                memo,
                Map.of(Account.RECEIVABLE, owed, other, owed.negate()));
    }

    static Entry of(Row row) {
        Map<Account, Yen> amounts = new EnumMap<>(Account.class);
        for (Account account : Account.values()) {
            amounts.put(account, row.yen(account.column()));
        }
        return new Entry(
                row.text("entry_id"),
                row.code("kind", EntryKind.class),
                Party.of(row),
                row.monthOrNull("billing_month"),
                row.date("dated"),
                row.text("memo"),
                amounts);
    }

    public Yen amount(Account account) {
        return amounts.getOrDefault(account, Yen.ZERO);
    }

    /** What it adds to the member's debt. */
    public Yen owed() {
        return amount(Account.RECEIVABLE);
    }

    /** The credit note (赤伝) that cancels this entry. */
    public Entry reversed(LocalDate day, String reason) {
        return opposite(EntryKind.CREDIT_NOTE, day, reason);
    }

    /** The entry of that kind which takes every account back to what it was without this one. */
    @API(status = INTERNAL)
    public Entry opposite(EntryKind undoing, LocalDate day, String reason) {
        Map<Account, Yen> opposite = new EnumMap<>(Account.class);
        amounts.forEach((account, amount) -> opposite.put(account, amount.negate()));
        return new Entry(undoing.idFor(id), undoing, party, billingMonth, day, reason, opposite);
    }

    /** This payment as another member's. */
    @API(status = INTERNAL)
    public Entry movedTo(Party payer, String reason) {
        return new Entry(movedId(), kind, payer, billingMonth, dated, reason, amounts);
    }

    @API(status = INTERNAL)
    public String movedId() {
        return "MOV-" + id;
    }
}
