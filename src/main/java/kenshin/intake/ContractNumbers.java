package kenshin.intake;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kenshin.rating.ContractTerm;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Finds contracts by what a payer may write. */
@API(status = API.Status.INTERNAL)
@Component
public record ContractNumbers(Database database, BankCustomers customers) {
    /** For each 顧客番号, which has no leading zeros, the contracts of whatever retailer that go by it. */
    public Map<String, List<String>> holdersOf(Collection<String> numbers) {
        return customers.holding(numbers).stream()
                .collect(Collectors.groupingBy(
                        BankCustomers.Holder::number,
                        Collectors.mapping(BankCustomers.Holder::contractId, Collectors.toList())));
    }

    /** The 顧客番号 of each of these contracts. */
    public Map<String, String> numbersOf(Collection<String> contractIds) {
        return contractIds.isEmpty()
                ? Map.of()
                : customers.of(contractIds).values().stream()
                        .collect(Collectors.toMap(BankCustomers.Holder::contractId, BankCustomers.Holder::number));
    }

    public Set<String> knownAmong(Collection<String> contractIds) {
        return Set.copyOf(database.withKeys("contract", "contract_id", contractIds, row -> row.text("contract_id")));
    }

    /** Every row that has a name in kana, in no order. */
    public void forEachWithKana(Consumer<ContractTerm> action) {
        database.forEach(
                "select * from contract_term where name_kana <> '' or account_holder <> ''",
                row -> action.accept(Contracts.termOf(row)));
    }
}
