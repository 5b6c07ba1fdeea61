package kenshin.ledger;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.core.Yen;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a member's account, with the day of its posting and what has become of it.
 *
 * @param items the entry's own item first, and then the parts that instalments or a reversal made of it
 */
@API(status = API.Status.INTERNAL)
public record PostedEntry(Entry entry, LocalDate postedOn, List<Item> items) {
    /**
     * Each entry {@code e} of the contracts in a collection parameter, for a table that has no index on the contract.
     * Left joins keep both planners to this order, which starts from the few contracts.
     */
    public static final String OF_CONTRACTS =
            " from " + Database.WANTED + " left join ledger_entry e on e.contract_id = wanted.id ";

    /** A part of a credit that paid a part of an item (消込), with the dates that the item had then. */
    public record SetOff(
            String itemId,
            String creditId,
            Yen amount,
            LocalDate on,
            LocalDate dueDate,
            @Nullable LocalDate debitDate) {}

    /**
     * One item, whether it is settled or not.
     *
     * @param movedOn the day on which an operator made it as a part, or else first deferred it
     * @param open what is still owed of it, as things stand today
     */
    public record Item(
            String id,
            @Nullable LocalDate movedOn,
            @Nullable OpenItem open,
            List<SetOff> setOffs) {}

    private record Move(String itemId, @Nullable String partOf, LocalDate on) {}

    /** All the entries of a page of contracts, by contract and in no order. */
    public static Map<String, List<PostedEntry>> byContract(Database database, Set<String> contractIds) {
        List<Map.Entry<Entry, LocalDate>> entries = database.withKeys(
                "ledger_entry", "contract_id", contractIds, row -> Map.entry(Entry.of(row), row.date("posted_on")));
        Map<String, LocalDate> movedOn = new HashMap<>();
        Map<String, List<String>> itemIds = new HashMap<>();
        entries.forEach(posted -> itemIds.put(
                posted.getKey().id(), new ArrayList<>(List.of(posted.getKey().id()))));
        for (Move move : database.list(
                "select m.* from " + Database.WANTED
                        + " left join item_move m on m.contract_id = wanted.id where m.item_id is not null order by m.move_no",
                row -> new Move(row.text("item_id"), row.textOrNull("part_of"), row.date("moved_on")),
                contractIds)) {
            movedOn.putIfAbsent(move.itemId(), move.on());
            if (move.partOf() != null) {
                movedOn.put(move.itemId(), move.on());
                requireNonNull(itemIds.get(move.partOf())).add(move.itemId());
            }
        }
        Map<String, OpenItem> open = database.withKeys("open_item", "contract_id", contractIds, OpenItem::of).stream()
                .collect(Collectors.toMap(OpenItem::entryId, item -> item));
        Map<String, List<SetOff>> setOffs = database
                .withKeys(
                        "set_off",
                        "item_id",
                        itemIds.values().stream().flatMap(List::stream).toList(),
                        row -> new SetOff(
                                row.text("item_id"),
                                row.text("credit_id"),
                                row.yen("amount_sen"),
                                row.date("set_off_on"),
                                row.date("due_date"),
                                row.dateOrNull("debit_date")))
                .stream()
                .collect(Collectors.groupingBy(SetOff::itemId));
        return entries.stream()
                .map(posted -> new PostedEntry(
                        posted.getKey(),
                        posted.getValue(),
                        requireNonNull(itemIds.get(posted.getKey().id())).stream()
                                .map(id -> new Item(
                                        id, movedOn.get(id), open.get(id), setOffs.getOrDefault(id, List.of())))
                                .toList()))
                .collect(Collectors.groupingBy(posted -> posted.entry().party().contractId()));
    }
}
