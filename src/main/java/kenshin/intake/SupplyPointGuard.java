package kenshin.intake;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.core.Message;
import kenshin.core.SupplyPoint;
import kenshin.rating.ContractTerm;
import org.springframework.stereotype.Component;

/**
 * A contract has one supply point (Kansai terms, article 8). A mistyped one can be mended, and a mistaken contract
 * cancelled, while no invoice of it stands.
 */
@Component
record SupplyPointGuard(BilledContracts billed) {
    /** Takes a page of contracts' rows as they are and as they would be, and says why some must stay as they are. */
    Map<String, Message> objections(Map<String, List<ContractTerm>> before, Map<String, List<ContractTerm>> after) {
        Map<String, Message> objections = new HashMap<>();
        Map<String, ContractTerm> leaving = new HashMap<>();
        after.forEach((id, rows) -> {
            Set<SupplyPoint> points =
                    rows.stream().map(ContractTerm::supplyPoint).collect(Collectors.toSet());
            if (points.size() > 1) {
                objections.put(id, Message.of("correction.two_supply_points", id));
            } else {
                before.getOrDefault(id, List.of()).stream()
                        .filter(row -> !points.contains(row.supplyPoint()))
                        .forEach(row -> leaving.put(id, row));
            }
        });
        if (leaving.isEmpty()) {
            return objections;
        }
        billed.unsettled(leaving.keySet().stream()
                        .filter(id -> requireNonNull(after.get(id)).isEmpty())
                        .toList())
                .forEach(id -> objections.put(id, Message.of("correction.contract_unsettled", id)));
        billed.standingInvoices(List.copyOf(leaving.values()))
                .forEach((id, numbers) -> objections.put(
                        id,
                        Message.of(
                                "correction.contract_billed",
                                id,
                                requireNonNull(leaving.get(id)).supplyPoint(),
                                numbers.size(),
                                numbers.get(0))));
        return objections;
    }
}
