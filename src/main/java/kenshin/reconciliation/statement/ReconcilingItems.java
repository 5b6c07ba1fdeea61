package kenshin.reconciliation.statement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import kenshin.intake.PriceStore;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Answers the desk's questions about the bank reconciliation. */
@API(status = API.Status.INTERNAL)
@Component
public record ReconcilingItems(Database database, PriceStore prices) {
    /** A payment that was moved to a retailer with another account is an item of both. */
    public List<ReconcilingItem> named(String name, LocalDate today) {
        return matching(item -> item.name().equals(name), today);
    }

    public List<ReconcilingItem> matching(Predicate<ReconcilingItem> wanted, LocalDate today) {
        List<ReconcilingItem> found = new ArrayList<>();
        GroupProof.all(database, prices)
                .forEach(group -> group.prove(YearMonth.from(today), item -> {
                    if (wanted.test(item)) {
                        found.add(item);
                    }
                }));
        return found;
    }

    public boolean shareAccounts(String retailerId, String otherId) {
        return AccountGroup.all(database, prices).stream()
                .anyMatch(group -> group.retailers().containsAll(List.of(retailerId, otherId)));
    }
}
