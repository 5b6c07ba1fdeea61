package kenshin.billing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.intake.BilledContracts;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Subledgers;
import kenshin.rating.ContractTerm;
import kenshin.store.Database;
import org.springframework.stereotype.Component;

/** Tells intake which contracts must keep their supply point. */
@Component
record ContractInvoices(Database database, Subledgers subledgers) implements BilledContracts {
    @Override
    public Map<String, List<String>> standingInvoices(List<ContractTerm> rows) {
        Set<String> contractIds = rows.stream().map(ContractTerm::contractId).collect(Collectors.toSet());
        Map<String, List<String>> numbers = new HashMap<>();
        database.forEach(
                "select i.invoice_no, i.contract_id from " + Database.WANTED
                        + " left join invoice i on i.supply_point = wanted.id where i.invoice_no is not null and "
                        + Invoices.STANDS + " order by i.reading_date desc",
                row -> numbers.computeIfAbsent(row.text("contract_id"), id -> new ArrayList<>())
                        .add(row.text("invoice_no")),
                rows.stream().map(ContractTerm::supplyPoint).distinct().toList());
        numbers.keySet().retainAll(contractIds);
        return numbers;
    }

    @Override
    public Set<String> unsettled(List<String> contractIds) {
        return subledgers.of(contractIds).stream()
                .filter(book -> !book.debts().isEmpty() || book.credit().isPositive())
                .filter(book -> book.entries().stream().anyMatch(entry -> entry.kind() == EntryKind.INVOICE))
                .map(book -> book.party().contractId())
                .collect(Collectors.toSet());
    }
}
