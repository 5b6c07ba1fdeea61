package kenshin.collection;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Subledger;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Tells which late fees followed from a debt. */
@API(status = INTERNAL)
@Component
public record FeeCauses(Database database) {
    /** Those that stand, and were charged for a debit that asked for any part of these entries. */
    public List<Entry> feesOn(List<Entry> debts, Subledger book) {
        return database
                .withKeys(
                        "debit_item",
                        "entry_id",
                        debts.stream()
                                .flatMap(debt -> book.itemIdsOf(debt).stream())
                                .toList(),
                        DebitDay::of)
                .stream()
                .map(day -> EntryKind.LATE_FEE.idFor(day.cause(book.party().contractId())))
                .distinct()
                .sorted()
                .flatMap(id -> book.find(id).stream())
                .filter(fee -> book.standing(fee).isPresent())
                .toList();
    }
}
