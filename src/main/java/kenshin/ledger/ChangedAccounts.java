package kenshin.ledger;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Table;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/**
 * The contracts whose late interest may have changed. Each is noted in the transaction that changes its account, so a run that
 * is killed leaves it for the next.
 */
@API(status = API.Status.INTERNAL)
@Component
public record ChangedAccounts(Database database) {
    private static final Table TABLE = new Table("changed_account", "contract_id");

    public boolean isEmpty() {
        return database.number("select 1 from changed_account limit 1") == 0;
    }

    /** The next page in order of contract. */
    public List<String> after(String contractId) {
        return database
                .list(
                        "select contract_id from changed_account where contract_id > ? order by contract_id limit ?",
                        row -> row.text("contract_id"),
                        contractId,
                        Batch.chunkSize())
                .stream()
                .distinct()
                .toList();
    }

    public void forget(List<String> contractIds) {
        database.deleteWithKeys("changed_account", "contract_id", contractIds);
    }

    public void forgetAll() {
        database.update("delete from changed_account");
    }

    void note(Stream<Party> parties) {
        database.insert(TABLE, parties.map(Party::contractId).distinct().toList(), Values::of);
    }

    /** Of items that are being settled. What is settled by its due date bears no interest. */
    void noteIfLate(List<OpenItem> items, LocalDate day) {
        note(items.stream().filter(item -> item.dueDate().isBefore(day)).map(OpenItem::party));
    }
}
