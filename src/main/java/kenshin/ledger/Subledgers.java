package kenshin.ledger;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import kenshin.ledger.Statements.Debt;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Reads the subledgers of a page of contracts, with one query for each table. */
@API(status = INTERNAL)
@Component
public record Subledgers(Database database, OpenItems openItems, ItemMoves moves) {
    /** A contract has one for each retailer that has posted to it. They are in order of contract. */
    public List<Subledger> of(Collection<String> contractIds) {
        Map<Party, Subledger> books =
                new TreeMap<>(Comparator.comparing(Party::contractId).thenComparing(Party::retailerId));
        Function<Party, Subledger> bookOf = party -> books.computeIfAbsent(party, Subledger::new);
        database
                .withKeys(
                        "ledger_entry",
                        "contract_id",
                        contractIds,
                        row -> Map.entry(Entry.of(row), row.date("posted_on")))
                .stream()
                .sorted(Map.Entry.<Entry, LocalDate>comparingByValue()
                        .thenComparing(posted -> posted.getKey().id()))
                .forEach(posted -> {
                    Subledger book = bookOf.apply(posted.getKey().party());
                    book.entries.put(posted.getKey().id(), posted.getKey());
                    book.postedOn.put(posted.getKey().id(), posted.getValue());
                });
        for (Debt debt : openItems.debts(contractIds)) {
            bookOf.apply(debt.item().party()).debts.add(debt);
        }
        openItems
                .credits(contractIds)
                .forEach(credit -> bookOf.apply(credit.party()).credits.add(credit));
        moves.of(contractIds).forEach(move -> bookOf.apply(move.party()).moves.add(move));
        addSetOffs(books.values());
        return List.copyOf(books.values());
    }

    /** The subledgers of those of these members that have an entry of a kind dated after their own day. */
    public List<Subledger> withEntryAfter(EntryKind kind, Map<Party, LocalDate> days) {
        return of(database
                .list(
                        "select e.retailer, e.contract_id, e.dated from " + Database.WANTED
                                + " left join ledger_entry e on e.contract_id = wanted.id where e.kind = ?",
                        row -> Map.entry(Party.of(row), row.date("dated")),
                        days.keySet().stream().map(Party::contractId).distinct().toList(),
                        kind)
                .stream()
                .filter(entry ->
                        days.getOrDefault(entry.getKey(), LocalDate.MAX).isBefore(entry.getValue()))
                .map(entry -> entry.getKey().contractId())
                .toList());
    }

    public Subledger of(Party party) {
        return of(List.of(party.contractId())).stream()
                .filter(book -> book.party().equals(party))
                .findFirst()
                .orElseGet(() -> new Subledger(party));
    }

    private void addSetOffs(Collection<Subledger> books) {
        Map<String, Subledger> byItem = new HashMap<>();
        books.forEach(book -> book.itemIds().forEach(id -> byItem.put(id, book)));
        database
                .withKeys("set_off", "item_id", byItem.keySet(), row -> {
                    Entry debt = requireNonNull(byItem.get(row.text("item_id"))).entryOf(row.text("item_id"));
                    return new Settlement(
                            new OpenItem(
                                    row.text("item_id"),
                                    debt.party(),
                                    debt.billingMonth(),
                                    row.yen("amount_sen"),
                                    row.date("due_date"),
                                    row.dateOrNull("debit_date"),
                                    0,
                                    row.integer("failures")),
                            row.text("credit_id"));
                })
                .stream()
                .sorted(Comparator.comparing((Settlement each) -> each.item().dueDate())
                        .thenComparing(each -> each.item().entryId()))
                .forEach(each -> requireNonNull(byItem.get(each.item().entryId()))
                        .setOffs
                        .add(each));
    }
}
