package kenshin.ledger;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import kenshin.core.Yen;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The open items that members are to pay by transfer. */
@API(status = API.Status.INTERNAL)
@Component
public record TransferDebts(Database database) {
    /** For each amount, at most that many of the members who have such an item of it. */
    public Map<Yen, Set<Party>> owing(Set<Yen> amounts, int limit) {
        Map<Yen, Set<Party>> owing = new HashMap<>();
        database.forEach("select retailer, contract_id, amount_sen from open_item where debit_date is null", row -> {
            if (amounts.contains(row.yen("amount_sen"))) {
                Set<Party> parties = owing.computeIfAbsent(row.yen("amount_sen"), amount -> new HashSet<>());
                if (parties.size() < limit) {
                    parties.add(Party.of(row));
                }
            }
        });
        return owing;
    }
}
