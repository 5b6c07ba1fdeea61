package kenshin.collection.interest;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import kenshin.core.Yen;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Settlement;
import kenshin.ledger.Subledger;
import org.jspecify.annotations.Nullable;

/** Tells on which day a member paid each part of each bill, whatever the order in which the payments were posted. */
final class PaymentDays {
    private static final Set<EntryKind> AIMED =
            Set.of(EntryKind.CREDIT_NOTE, EntryKind.WAIVER, EntryKind.REVERSAL, EntryKind.WRITE_OFF);

    private final Subledger book;
    private final List<Money> uses = new ArrayList<>();

    /**
     * Some money, and what it went to.
     *
     * @param item null while it is still a credit
     * @param spare whether it could as well have gone to an older bill
     */
    record Money(@Nullable OpenItem item, Yen amount, LocalDate day, boolean spare) {
        LocalDate due() {
            return item == null ? LocalDate.MAX : item.dueDate();
        }

        private Money part(Yen part, Money source) {
            return new Money(item, part, source.day, source.spare);
        }
    }

    /** A payment at a store stays with the month on its slip, which {@code slips} gives by entry. */
    PaymentDays(Subledger book, List<Settlement> settled, Map<String, YearMonth> slips) {
        this.book = book;
        List<Money> waiting = new ArrayList<>();
        Map<String, Yen> spent = new HashMap<>();
        for (Settlement each : settled) {
            Entry credit = book.find(each.creditId()).orElseThrow();
            OpenItem item = each.item();
            spent.merge(credit.id(), item.amount(), Yen::plus);
            if (pays(credit, item)) {
                YearMonth onSlip = slips.get(firstOf(credit).id());
                boolean askedFor = (credit.kind() == EntryKind.DEBIT_COLLECTED
                                && !item.dueDate().isAfter(credit.dated()))
                        || (onSlip != null && onSlip.equals(item.billingMonth()));
                waiting.add(new Money(item, item.amount(), firstOf(credit).dated(), isFree(credit) && !askedFor));
            }
        }
        for (Entry credit : book.entries()) {
            Yen left = credit.owed().negate().minus(spent.getOrDefault(credit.id(), Yen.ZERO));
            if (left.isPositive() && isFree(credit)) {
                waiting.add(new Money(null, left, firstOf(credit).dated(), true));
            }
        }
        while (!waiting.isEmpty()) {
            waiting.sort(Comparator.comparing(Money::due).thenComparing(Money::day));
            giveEarliestMoney(waiting.remove(0), waiting);
        }
    }

    /** What went to invoices, by billing month. */
    Map<YearMonth, List<Money>> ofInvoices() {
        Map<YearMonth, List<Money>> byMonth = new TreeMap<>();
        for (Money money : uses) {
            OpenItem item = money.item();
            if (item != null
                    && item.billingMonth() != null
                    && book.entryOf(item.entryId()).kind() == EntryKind.INVOICE) {
                byMonth.computeIfAbsent(item.billingMonth(), month -> new ArrayList<>())
                        .add(money);
            }
        }
        return byMonth;
    }

    /**
     * A payment cannot reach a bill that is in a bank file, or that a later payment has settled before it was imported. It counts
     * for that bill all the same, and the two change places.
     */
    private void giveEarliestMoney(Money used, List<Money> waiting) {
        Money earlier = waiting.stream()
                .filter(other -> used.day().isAfter(used.due())
                        && other.spare()
                        && other.due().isAfter(used.due())
                        && other.day().isBefore(used.day()))
                .min(Comparator.comparing(Money::day))
                .orElse(null);
        if (earlier == null) {
            uses.add(used);
            return;
        }
        Yen amount = used.amount().min(earlier.amount());
        uses.add(used.part(amount, earlier));
        waiting.remove(earlier);
        Stream.of(
                        earlier.part(amount, used),
                        earlier.part(earlier.amount().minus(amount), earlier),
                        used.part(used.amount().minus(amount), used))
                .filter(rest -> rest.amount().isPositive())
                .forEach(waiting::add);
    }

    /** A write-off pays nothing, and a month's own credit note only moves its debt from one invoice to the next. */
    private boolean pays(Entry credit, OpenItem item) {
        EntryKind kind = firstOf(credit).kind();
        boolean corrects = (kind == EntryKind.CREDIT_NOTE || kind == EntryKind.INVOICE)
                && Objects.equals(credit.billingMonth(), item.billingMonth());
        return kind != EntryKind.WRITE_OFF && !corrects;
    }

    private boolean isFree(Entry credit) {
        return !AIMED.contains(firstOf(credit).kind())
                && book.lastWordOn(credit).equals(credit);
    }

    /** A payment that was reversed by mistake, and restored, keeps its own day. */
    private Entry firstOf(Entry credit) {
        return book.undoneBy(credit).flatMap(book::undoneBy).map(this::firstOf).orElse(credit);
    }
}
