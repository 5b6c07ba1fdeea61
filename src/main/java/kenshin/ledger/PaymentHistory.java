package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kenshin.core.Yen;
import org.apiguardian.api.API;

/** Tells what a member had paid by a day. It goes by each payment's own date, whenever that was imported. */
@API(status = INTERNAL)
public record PaymentHistory(Subledger book) {
    /** Whether credits from before that day cover all of these items, of which the bank has collected nothing. */
    public boolean paidBefore(Set<String> itemIds, LocalDate day) {
        Predicate<OpenItem> isOneOfThem = item -> itemIds.contains(item.entryId());
        List<OpenItem> whole = Stream.concat(
                        book.debts().stream().map(Statements.Debt::item),
                        book.setOffs().stream().map(Settlement::item))
                .filter(isOneOfThem)
                .toList();
        Yen setOff = Yen.sum(
                book.setOffs().stream()
                        .filter(each -> isBefore(each.creditId(), day)
                                && (isOneOfThem.test(each.item()) || wentToALaterBill(each, whole)))
                        .toList(),
                each -> each.item().amount());
        // While the items were at the bank, neither a payment nor their own cancellation could reach them.
        Yen waiting = Yen.sum(
                book.credits.stream()
                        .filter(credit -> isBefore(credit.entryId(), day)
                                || whole.stream().anyMatch(credit::takesBack))
                        .toList(),
                Credit::amount);
        return !whole.isEmpty() && setOff.plus(waiting).compareTo(Yen.sum(whole, OpenItem::amount)) >= 0;
    }

    private boolean wentToALaterBill(Settlement setOff, List<OpenItem> items) {
        YearMonth month = setOff.item().billingMonth();
        return Set.of(EntryKind.TRANSFER_RECEIVED, EntryKind.DEBIT_COLLECTED)
                        .contains(book.find(setOff.creditId()).orElseThrow().kind())
                && month != null
                && items.stream()
                        .map(OpenItem::billingMonth)
                        .filter(Objects::nonNull)
                        .allMatch(month::isAfter);
    }

    /** A payment that was reversed by mistake, and restored, keeps its own day. */
    private Entry firstOf(Entry credit) {
        return book.undoneBy(credit).flatMap(book::undoneBy).map(this::firstOf).orElse(credit);
    }

    /** Another bank file may have collected the money on that very day. */
    private boolean isBefore(String creditId, LocalDate day) {
        Entry credit = firstOf(book.find(creditId).orElseThrow());
        return credit.dated().isBefore(credit.kind() == EntryKind.DEBIT_COLLECTED ? day.plusDays(1) : day);
    }
}
