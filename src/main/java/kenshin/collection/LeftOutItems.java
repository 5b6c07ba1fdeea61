package kenshin.collection;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kenshin.intake.Contracts;
import kenshin.intake.DoubtedContracts;
import kenshin.ledger.ItemMoves.Rescheduling;
import kenshin.ledger.OpenItem;
import kenshin.ledger.OpenItems;
import kenshin.rating.ContractTerm;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.Row;
import kenshin.store.Table;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Remembers the items that would have been in a date's file, so that a rebuild of it can take them in. */
@API(status = INTERNAL)
@Component
public record LeftOutItems(Database database, OpenItems openItems, Contracts contracts, DoubtedContracts doubted) {
    private static final Table TABLE = new Table(
            "debit_left_out",
            "retailer, debit_date, contract_id, entry_id, due_date, later_due_date, later_debit_date");

    private record LeftOut(
            String contractId,
            String itemId,
            LocalDate dueDate,
            LocalDate laterDueDate,
            @Nullable LocalDate laterDebitDate) {
        static LeftOut of(Row row) {
            return new LeftOut(
                    row.text("contract_id"),
                    row.text("entry_id"),
                    row.date("due_date"),
                    row.date("later_due_date"),
                    row.dateOrNull("later_debit_date"));
        }

        boolean stillWaits(OpenItem item) {
            return item.dueDate().equals(laterDueDate) && Objects.equals(item.debitDate(), laterDebitDate);
        }
    }

    void note(DebitDay day, List<Rescheduling> moves) {
        database.insert(
                TABLE,
                moves,
                move -> Values.of(
                        day.retailerId(),
                        day.date(),
                        move.after().party().contractId(),
                        move.after().entryId(),
                        move.before().dueDate(),
                        move.after().dueDate(),
                        move.after().debitDate()));
    }

    /** Those that nothing has moved since and that can go to the bank today, with the dates that they would have had. */
    void forEachPageReady(DebitDay day, Consumer<List<OpenItem>> action) {
        Groups<LeftOut> pages =
                new Groups<>(LeftOut::contractId, Batch.chunkSize(), page -> action.accept(ready(day, page)));
        database.forEach(
                "select * from debit_left_out where retailer = ? and debit_date = ? order by contract_id",
                row -> pages.add(LeftOut.of(row)),
                day.retailerId(),
                day.date());
        pages.finish();
    }

    /** The ids of these contracts' items that a rebuild could still have debited before a day. */
    public Set<String> liableBefore(LocalDate day, Collection<String> contractIds, LocalDate today) {
        return Set.copyOf(database.list(
                "select entry_id from debit_left_out where debit_date >= ? and debit_date < ? and contract_id = any(?)",
                row -> row.text("entry_id"),
                today,
                day,
                contractIds));
    }

    /** Those of a contract's items that still wait where a bank file left them, by that file's date. */
    public SortedMap<LocalDate, List<OpenItem>> waiting(String contractId, List<OpenItem> items) {
        SortedMap<LocalDate, List<OpenItem>> byDate = new TreeMap<>();
        database.forEach(
                "select * from debit_left_out where contract_id = ?",
                row -> {
                    LeftOut leftOut = LeftOut.of(row);
                    LocalDate date = row.date("debit_date");
                    items.stream()
                            .filter(item -> item.entryId().equals(leftOut.itemId()) && leftOut.stillWaits(item))
                            .forEach(item -> byDate.computeIfAbsent(date, absent -> new ArrayList<>())
                                    .add(item));
                },
                contractId);
        return byDate;
    }

    /** The member has been given until that day, so no earlier file may take these items in. */
    public void excuseUntil(LocalDate day, List<OpenItem> items) {
        database.updateEach(
                "delete from debit_left_out where retailer = ? and debit_date < ? and entry_id = ?",
                items,
                item -> Values.of(item.party().retailerId(), day, item.entryId()));
    }

    void forget(DebitDay day, List<OpenItem> items) {
        database.updateEach(
                "delete from debit_left_out where retailer = ? and debit_date = ? and entry_id = ?",
                items,
                item -> Values.of(day.retailerId(), day.date(), item.entryId()));
    }

    private List<OpenItem> ready(DebitDay day, List<LeftOut> page) {
        Set<String> ids = page.stream().map(LeftOut::contractId).collect(Collectors.toSet());
        Set<String> inDoubt = doubted.among(ids).keySet();
        Map<String, List<ContractTerm>> terms = contracts.of(ids);
        Map<String, List<LeftOut>> byItem = page.stream().collect(Collectors.groupingBy(LeftOut::itemId));
        return openItems.unfrozen(ids).stream()
                .filter(item -> !inDoubt.contains(item.party().contractId())
                        && Claim.forTheBank(Contracts.inForce(
                                                requireNonNull(
                                                        terms.get(item.party().contractId())),
                                                day.date())
                                        .debitAccount())
                                .isPresent())
                .flatMap(item -> byItem.getOrDefault(item.entryId(), List.of()).stream()
                        .filter(leftOut -> leftOut.stillWaits(item))
                        .limit(1)
                        .map(leftOut -> item.dueOn(leftOut.dueDate(), day.date())))
                .toList();
    }
}
