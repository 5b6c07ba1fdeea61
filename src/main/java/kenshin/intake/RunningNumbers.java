package kenshin.intake;

import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.store.Database;
import kenshin.store.Row;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The number that each contract gets at its first import. It never changes, and no other contract ever has it. */
@API(status = API.Status.INTERNAL)
@Component
public record RunningNumbers(Database database) {
    public Map<String, Long> of(Collection<String> contractIds) {
        return database.withKeys("contract", "contract_id", contractIds, RunningNumbers::pair).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public Map<Long, String> contractsWith(Collection<Long> numbers) {
        return database
                .list(
                        "select c.* from " + Database.WANTED
                                + " left join contract c on c.customer_no = cast(wanted.id as bigint) where c.contract_id is not null",
                        RunningNumbers::pair,
                        Set.copyOf(numbers))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey));
    }

    private static Map.Entry<String, Long> pair(Row row) {
        return Map.entry(row.text("contract_id"), row.number("customer_no"));
    }
}
