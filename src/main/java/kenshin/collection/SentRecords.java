package kenshin.collection;

import java.util.Collection;
import java.util.Set;
import kenshin.intake.DebitedContracts;
import kenshin.store.Database;
import org.springframework.stereotype.Component;

/** A file that was rebuilt does not count: a result for it is matched by the numbers that it had. */
@Component
record SentRecords(Database database) implements DebitedContracts {
    @Override
    public Set<String> among(Collection<String> contractIds) {
        return Set.copyOf(database.list(
                "select wanted.id from " + Database.WANTED
                        + " where exists (select 1 from debit_record r where r.contract_id = wanted.id)",
                row -> row.text("id"),
                contractIds));
    }
}
