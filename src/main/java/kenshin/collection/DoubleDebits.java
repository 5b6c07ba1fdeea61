package kenshin.collection;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.collection.ResultCorrections.LateReceipt;
import kenshin.core.Yen;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Party;
import kenshin.ledger.Settlement;
import kenshin.ledger.Statements;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Finds who has paid twice (二重引落し): a receipt that was learnt of late met bills that something else had settled. */
@API(status = INTERNAL)
@Component
public final class DoubleDebits {
    private final Database database;
    private final ResultCorrections corrections;
    private final Editions editions;
    private final Subledgers subledgers;

    /**
     * What one debit took beyond the bills that it was for.
     *
     * @param credit all the credit that the member still has; the rest has paid other bills, or was refunded
     */
    public record Excess(Party party, LocalDate debitDate, String entryId, Yen amount, Yen credit) {}

    DoubleDebits(Database database, ResultCorrections corrections, Editions editions, Subledgers subledgers) {
        this.database = database;
        this.corrections = corrections;
        this.editions = editions;
        this.subledgers = subledgers;
    }

    /** In order of contract. */
    public void forEach(Consumer<Excess> action) {
        Groups<String> pages =
                new Groups<>(id -> id, Batch.chunkSize(), ids -> among(ids).forEach(action));
        database.inSnapshot(() -> {
            corrections.forEachContractWithALateReceipt(pages::add);
            pages.finish();
            return pages;
        });
    }

    /** Names those of the contracts that the posting leaves with more paid twice than before. */
    void watch(Run run, List<String> contractIds, Runnable posting) {
        Map<String, Yen> before =
                among(contractIds).stream().collect(Collectors.toMap(Excess::entryId, Excess::amount));
        posting.run();
        among(contractIds).stream()
                .filter(excess -> excess.amount().compareTo(before.getOrDefault(excess.entryId(), Yen.ZERO)) > 0)
                .forEach(excess -> run.warn(
                        "bankfile.debited_twice", excess.party().contractId(), excess.amount(), excess.debitDate()));
    }

    private List<Excess> among(List<String> contractIds) {
        List<LateReceipt> receipts = corrections.lateReceiptsOf(contractIds);
        if (receipts.isEmpty()) {
            return List.of();
        }
        List<Subledger> books = subledgers.of(
                receipts.stream().map(receipt -> receipt.party().contractId()).toList());
        Map<Party, Subledger> byParty = books.stream().collect(Collectors.toMap(Subledger::party, book -> book));
        Map<List<Object>, Map<Party, Set<String>>> itemsByFile = new HashMap<>();
        List<Excess> found = new ArrayList<>();
        for (LateReceipt receipt : receipts) {
            Subledger book = requireNonNull(byParty.get(receipt.party()));
            Map<Party, Set<String>> items = itemsByFile.computeIfAbsent(
                    List.of(receipt.day(), receipt.edition()),
                    file -> editions.itemsOf(editions.first(receipt.day(), receipt.edition()), books));
            book.find(receipt.entryId())
                    .flatMap(book::standing)
                    .map(entry ->
                            receipt.amount().minus(owedOrPaidBy(entry, book, requireNonNull(items.get(book.party())))))
                    .filter(Yen::isPositive)
                    .ifPresent(excess -> found.add(
                            new Excess(book.party(), receipt.day().date(), receipt.entryId(), excess, book.credit())));
        }
        return found;
    }

    private static Yen owedOrPaidBy(Entry receipt, Subledger book, Set<String> itemIds) {
        Stream<OpenItem> paid = book.setOffs().stream()
                .filter(each -> each.creditId().equals(receipt.id()))
                .map(Settlement::item);
        return Yen.sum(
                Stream.concat(paid, book.debts().stream().map(Statements.Debt::item))
                        .filter(item ->
                                itemIds.contains(item.entryId()) || recovers(book.entryOf(item.entryId()), itemIds))
                        .toList(),
                OpenItem::amount);
    }

    private static boolean recovers(Entry entry, Set<String> itemIds) {
        return entry.kind() == EntryKind.RECOVERY
                && itemIds.stream().anyMatch(id -> entry.id().endsWith("-" + id));
    }
}
