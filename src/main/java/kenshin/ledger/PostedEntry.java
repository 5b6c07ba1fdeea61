package kenshin.ledger;

import java.time.LocalDate;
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
 * @param debitDate when what is still open of it is to be debited, as things stand today
 * @param setOffs the credits that were set against it
 */
@API(status = API.Status.INTERNAL)
public record PostedEntry(
        Entry entry, LocalDate postedOn, @Nullable LocalDate debitDate, List<SetOff> setOffs) {
    /**
     * Each entry {@code e} of the contracts in a collection parameter, for a table that has no index on the contract.
     * Left joins keep both planners to this order, which starts from the few contracts.
     */
    public static final String OF_CONTRACTS =
            " from " + Database.WANTED + " left join ledger_entry e on e.contract_id = wanted.id ";

    /** A part of a credit that paid a part of an item (消込). */
    public record SetOff(String itemId, String creditId, Yen amount, LocalDate on) {}

    /** All the entries of a page of contracts, by contract and in no order. */
    public static Map<String, List<PostedEntry>> byContract(Database database, Set<String> contractIds) {
        Map<String, List<SetOff>> setOffs = database
                .list(
                        "select s.*" + OF_CONTRACTS
                                + "left join set_off s on s.item_id = e.entry_id where s.item_id is not null",
                        row -> new SetOff(
                                row.text("item_id"),
                                row.text("credit_id"),
                                row.yen("amount_sen"),
                                row.date("set_off_on")),
                        contractIds)
                .stream()
                .collect(Collectors.groupingBy(SetOff::itemId));
        return database
                .list(
                        "select e.*, o.debit_date" + OF_CONTRACTS
                                + "left join open_item o on o.entry_id = e.entry_id where e.entry_id is not null",
                        row -> new PostedEntry(
                                Entry.of(row),
                                row.date("posted_on"),
                                row.dateOrNull("debit_date"),
                                setOffs.getOrDefault(row.text("entry_id"), List.of())),
                        contractIds)
                .stream()
                .collect(Collectors.groupingBy(posted -> posted.entry().party().contractId()));
    }
}
