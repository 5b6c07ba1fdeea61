package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kenshin.formats.csv.ContractRow;
import kenshin.rating.ContractTerm;
import kenshin.store.Database;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** What the master last said of each contract that has been edited since. A contract is here only while the two differ. */
@API(status = INTERNAL)
@Component
public record MasterRows(Database database, Contracts contracts) {
    private static final String OPEN_CONFLICTS =
            " where kind = 'contracts' and subject = ? and reason = 'edit_conflict' and closed_as is null";

    /** The next edited contracts after an id, each with the master's rows: none for a member whom it does not know. */
    public SortedMap<String, List<ContractTerm>> after(String contractId, int limit) {
        return new TreeMap<>(of(database.list(
                "select contract_id from edited_contract where contract_id > ? order by contract_id limit ?",
                row -> row.text("contract_id"),
                contractId,
                limit)));
    }

    /** Whether it was added by hand, and no file has had it since. */
    public boolean isUnknownToMaster(String contractId) {
        return List.of().equals(of(List.of(contractId)).get(contractId));
    }

    public boolean hasConflict(String contractId) {
        return database.number("select count(*) from rejection" + OPEN_CONFLICTS, contractId) > 0;
    }

    /** How the rows that were rejected for a conflict would be joined with the edits; empty if none waits. */
    public Optional<Settlement> settlementOf(Run run, String contractId, boolean masterWins) {
        List<ContractRow> rejected = database
                .list(
                        "select cells from rejection" + OPEN_CONFLICTS + " order by row_id",
                        row -> Rejections.cellsOf(row.text("cells")),
                        contractId)
                .stream()
                .map(cells -> HandEntries.contractIn(run, cells))
                .toList();
        if (rejected.isEmpty()) {
            return Optional.empty();
        }
        List<ContractTerm> ours = contracts.of(contractId);
        List<ContractTerm> base = of(List.of(contractId)).getOrDefault(contractId, ours);
        List<ContractTerm> theirs = base;
        for (ContractRow row : rejected) {
            theirs = ContractPage.with(theirs, List.of(row));
        }
        return Optional.of(new Settlement(
                contractId,
                theirs,
                theirs.isEmpty() ? ours : new MasterMerge(base, ours, theirs, masterWins).rows(),
                rejected.stream()
                        .map(ContractRow::bankCustomerNo)
                        .filter(number -> !number.isEmpty())
                        .findFirst()
                        .orElse("")));
    }

    /** A contract's rows as the master has them, and as they are to be stored. */
    public record Settlement(
            String contractId, List<ContractTerm> master, List<ContractTerm> rows, String bankCustomerNo) {}

    /** Call once the settlement's rows are stored. */
    public void settle(Settlement settlement) {
        note(settlement.contractId(), settlement.master(), settlement.rows());
        database.update("update rejection set closed_as = 'corrected'" + OPEN_CONFLICTS, settlement.contractId());
    }

    /** For those of these contracts that are edited. */
    Map<String, List<ContractTerm>> of(Collection<String> contractIds) {
        Map<String, List<ContractTerm>> rows = new HashMap<>();
        if (database.number("select 1 from edited_contract limit 1") > 0) {
            database.withKeys("edited_contract", "contract_id", contractIds, row -> row.text("contract_id"))
                    .forEach(id -> rows.put(id, List.of()));
            rows.putAll(database.withKeys("master_term", "contract_id", rows.keySet(), Contracts::termOf).stream()
                    .collect(Collectors.groupingBy(ContractTerm::contractId)));
        }
        return rows;
    }

    /** Ends the matter if the master has all that is stored. */
    void note(String contractId, List<ContractTerm> master, List<ContractTerm> stored) {
        database.update("delete from master_term where contract_id = ?", contractId);
        database.update("delete from edited_contract where contract_id = ?", contractId);
        if (!stored.isEmpty()
                && (master.isEmpty() || !ContractChange.between(master, stored).isEmpty())) {
            database.update("insert into edited_contract (contract_id) values (?)", contractId);
            contracts.addTo(
                    "master_term",
                    master.stream().map(term -> new InputRow<>(0, 0, term)).toList());
        }
    }
}
