package kenshin.intake;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.core.ExcelDamage;
import kenshin.core.SupplyPoint;
import kenshin.formats.csv.ContractRow;
import kenshin.rating.ContractTerm;

/** Finds the new contract ids in a page of rows that are stored ones as a spreadsheet saves them, or the reverse. */
final class AlteredContractIds {
    private final Map<SupplyPoint, List<ContractTerm>> neighbours;
    private final Set<String> cancelled;

    AlteredContractIds(Contracts contracts, List<InputRow<ContractRow>> page, Set<String> storedIds) {
        List<SupplyPoint> points = page.stream()
                .map(row -> row.value().term())
                .filter(term -> !storedIds.contains(term.contractId()))
                .map(ContractTerm::supplyPoint)
                .toList();
        neighbours = points.isEmpty() ? Map.of() : contracts.at(points);
        cancelled = page.stream()
                .filter(row -> row.value().cancelled())
                .map(row -> row.value().term().contractId())
                .collect(Collectors.toSet());
    }

    /** The contract at the same supply point that a new one seems to be, unless that is being cancelled in its favour. */
    Optional<String> storedIdOf(ContractTerm fresh) {
        return neighbours.getOrDefault(fresh.supplyPoint(), List.of()).stream()
                .filter(stored -> !cancelled.contains(stored.contractId()))
                .filter(stored -> ExcelDamage.differInZerosAtMost(stored.contractId(), fresh.contractId())
                        || (stored.startDate().equals(fresh.startDate())
                                && mayBeOneId(stored.contractId(), fresh.contractId())))
                .map(ContractTerm::contractId)
                .findFirst();
    }

    private static boolean mayBeOneId(String one, String other) {
        return ExcelDamage.mayBeOneId(one, other) || ExcelDamage.differInFormatAtMost(one, other);
    }
}
