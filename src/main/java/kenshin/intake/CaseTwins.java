package kenshin.intake;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Contracts whose ids differ only in case, and would share a file's name on Windows and macOS. */
@API(status = API.Status.INTERNAL)
public final class CaseTwins {
    /** Of each such contract but the first to be imported, its place among its twins, from 2. */
    private final Map<String, Integer> places = new HashMap<>();

    private CaseTwins() {}

    /** Reads the contracts in one pass. With an id, it keeps to that contract's twins. */
    public static CaseTwins in(Database database, @Nullable String contractId) {
        CaseTwins twins = new CaseTwins();
        AtomicReference<String> previous = new AtomicReference<>("");
        database.forEach(
                """
                select contract_id from contract
                where lower(contract_id) = lower(coalesce(cast(? as varchar), contract_id))
                order by lower(contract_id), customer_no""",
                row -> {
                    String id = row.text("contract_id");
                    String before = previous.getAndSet(id);
                    if (id.equalsIgnoreCase(before)) {
                        twins.places.put(id, twins.places.getOrDefault(before, 1) + 1);
                    }
                },
                contractId);
        return twins;
    }

    /**
     * What sets the contract's files apart: nothing, or {@code ~2} and so on, which no id can contain. It never
     * changes, since no contract is deleted and a later one gets a higher customer number.
     */
    public String markOf(@Nullable String contractId) {
        return places.containsKey(contractId) ? "~" + places.get(contractId) : "";
    }

    public boolean isEmpty() {
        return places.isEmpty();
    }
}
