package kenshin.accounting;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.ledger.Account;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.TypedPayments;
import org.jspecify.annotations.Nullable;

/** Sums one retailer's entries by day, as far as they would make the same lines in a journal. */
final class DayTotals {
    private static final Comparator<Key> ORDER = Comparator.comparing(Key::day)
            .thenComparing(key -> key.origin().code())
            .thenComparing(key -> key.kind() != key.origin())
            .thenComparing(key -> key.kind().code())
            .thenComparingInt(Key::taxPercent)
            .thenComparing(Key::bankDay, Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparing(Key::atAStore)
            .thenComparingInt(Key::direction);

    private final SortedMap<Key, Sum> sums = new TreeMap<>(ORDER);

    /**
     * What the entries of one voucher have in common.
     *
     * @param bankDay when money moved, by which the accountant finds it in the bank's statement; null if none did
     * @param atAStore whether it was paid at a till, so that the statement has it only within the agency's later remittance
     * @param direction the sign of their first amount, so that a return is never netted against a sale
     */
    record Key(
            LocalDate day,
            EntryKind kind,
            EntryKind origin,
            int taxPercent,
            @Nullable LocalDate bankDay,
            boolean atAStore,
            int direction) {}

    /** Debits are positive. */
    record Sum(long entries, Map<Account, Yen> amounts) {
        Yen amount(Account account) {
            return amounts.getOrDefault(account, Yen.ZERO);
        }

        Sum plus(Sum other) {
            Map<Account, Yen> both = new EnumMap<>(Account.class);
            Stream.of(Account.values())
                    .forEach(account -> both.put(account, amount(account).plus(other.amount(account))));
            return new Sum(entries + other.entries, both);
        }
    }

    void add(Posted posted) {
        Entry entry = posted.entry();
        if (posted.taxPercent() == Posted.UNKNOWN_RATE) {
            throw new RefusedException("accounting.unknown_rate", entry.id(), YearMonth.from(posted.day()));
        }
        int direction = Stream.of(Account.values())
                .map(account -> Long.signum(entry.amount(account).sen()))
                .filter(sign -> sign != 0)
                .findFirst()
                .orElse(0);
        LocalDate bankDay = entry.amount(Account.BANK).isZero() ? null : entry.dated();
        sums.merge(
                new Key(
                        posted.day(),
                        entry.kind(),
                        posted.origin().kind(),
                        posted.taxPercent(),
                        bankDay,
                        isAtAStore(posted.origin()),
                        direction),
                new Sum(1, entry.amounts()),
                Sum::plus);
    }

    void forEach(BiConsumer<Key, Sum> action) {
        sums.forEach(action);
    }

    private static boolean isAtAStore(Entry entry) {
        return entry.kind() == EntryKind.TRANSFER_RECEIVED
                && entry.id().contains("PAY-CVS-")
                && !TypedPayments.isOne(entry);
    }
}
