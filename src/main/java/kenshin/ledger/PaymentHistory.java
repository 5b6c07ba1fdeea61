package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.core.Yen;
import kenshin.store.Database;
import kenshin.store.Row;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tells what some members had paid by a day. It goes by each payment's own date, whenever that was imported. */
@API(status = INTERNAL)
public final class PaymentHistory {
    private final Map<String, Entry> entries;
    private final Map<Party, List<Use>> uses;

    /** A part of a credit, and the item against which it was set off; null if it is still open. */
    private record Use(String creditId, @Nullable String itemId, Yen amount) {
        static Use of(Row row) {
            return new Use(row.text("credit_id"), row.textOrNull("item_id"), row.yen("amount_sen"));
        }
    }

    /** Reads it for a page of members at a time. */
    @Component
    public static final class Source {
        private static final String ENTRIES =
                " from " + Database.WANTED + " left join ledger_entry e on e.contract_id = wanted.id ";

        private final Database database;

        Source(Database database) {
            this.database = database;
        }

        public PaymentHistory of(Collection<Party> parties) {
            List<String> ids =
                    parties.stream().map(Party::contractId).distinct().toList();
            List<Use> uses = new ArrayList<>(database.list(
                    "select s.*" + ENTRIES
                            + "left join set_off s on s.item_id = e.entry_id where s.item_id is not null",
                    Use::of,
                    ids));
            uses.addAll(database.withKeys(
                    "open_credit",
                    "contract_id",
                    ids,
                    row -> new Use(row.text("entry_id"), null, row.yen("amount_sen"))));
            return new PaymentHistory(database.withKeys("ledger_entry", "contract_id", ids, Entry::of), uses);
        }

        /** The late fees that still stand and are dated after one of their member's credits. */
        public List<Entry> feesDatedAfter(List<Entry> credits) {
            Map<Party, LocalDate> earliest = credits.stream()
                    .collect(Collectors.toMap(
                            Entry::party, Entry::dated, (one, other) -> one.isBefore(other) ? one : other));
            return database
                    .list(
                            "select e.*" + ENTRIES + "where e.kind = ? and not exists (select 1 from ledger_entry n"
                                    + " where n.entry_id = cast(? as varchar) || e.entry_id) order by e.entry_id",
                            Entry::of,
                            earliest.keySet().stream()
                                    .map(Party::contractId)
                                    .distinct()
                                    .toList(),
                            EntryKind.LATE_FEE,
                            EntryKind.CREDIT_NOTE.idFor(""))
                    .stream()
                    .filter(fee ->
                            earliest.getOrDefault(fee.party(), LocalDate.MAX).isBefore(fee.dated()))
                    .toList();
        }
    }

    private PaymentHistory(List<Entry> entries, List<Use> uses) {
        this.entries = entries.stream().collect(Collectors.toMap(Entry::id, entry -> entry));
        this.uses = uses.stream()
                .collect(Collectors.groupingBy(use -> entry(use.creditId()).party()));
    }

    /** Whether credits from before that day cover all of these items, of which the bank has collected nothing. */
    public boolean paidBefore(Party party, Set<String> itemIds, LocalDate day) {
        List<Entry> items = itemIds.stream().map(this::entry).toList();
        Yen paid = uses.getOrDefault(party, List.of()).stream()
                .filter(use -> entry(use.creditId()).dated().isBefore(day) && isMeantFor(use, items))
                .map(Use::amount)
                .reduce(Yen.ZERO, Yen::plus);
        return !items.isEmpty()
                && paid.compareTo(items.stream().map(Entry::owed).reduce(Yen.ZERO, Yen::plus)) >= 0;
    }

    /** While the items were at the bank, a payment could not reach them: it stayed open, or went to a later bill. */
    private boolean isMeantFor(Use use, List<Entry> items) {
        if (use.itemId() == null || items.contains(entry(use.itemId()))) {
            return true;
        }
        YearMonth month = entry(use.itemId()).billingMonth();
        return entry(use.creditId()).kind() == EntryKind.TRANSFER_RECEIVED
                && month != null
                && items.stream()
                        .map(Entry::billingMonth)
                        .filter(Objects::nonNull)
                        .allMatch(month::isAfter);
    }

    private Entry entry(String id) {
        return Objects.requireNonNull(entries.get(id), id);
    }
}
