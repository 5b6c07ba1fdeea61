package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Finds the contracts that may be due a letter, without reading their accounts. */
@API(status = INTERNAL)
@Component
public record Debtors(Database database) {
    /** The contracts of the next so many items that are overdue, whatever credit they have. */
    public List<String> overdueAfter(String contractId, LocalDate today, int items) {
        return database
                .list(
                        "select contract_id from open_item where contract_id > ? and due_date < ?"
                                + " and (debit_date is null or failures > 0) order by contract_id limit ?",
                        row -> row.text("contract_id"),
                        contractId,
                        today,
                        items)
                .stream()
                .distinct()
                .toList();
    }

    /** The contracts that still owe some of a one-off charge, in order. */
    public void forEachOwingACharge(Consumer<String> action) {
        String prefix = EntryKind.ONE_OFF_CHARGE.idFor("");
        database.forEach(
                "select distinct contract_id from open_item where entry_id like ? order by contract_id",
                row -> action.accept(row.text("contract_id")),
                prefix + "%");
    }
}
