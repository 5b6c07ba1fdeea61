package kenshin.intake;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.core.RecordReader;
import kenshin.formats.csv.ContractFile;
import kenshin.formats.csv.ContractRow;
import kenshin.rating.ContractTerm;
import kenshin.store.Database;
import kenshin.store.Table;
import kenshin.store.Values;
import org.springframework.stereotype.Component;

/** Adds and replaces contract rows by contract id and start date, and gives each new contract its 顧客番号. */
@Component
final class ContractLoader extends StagedLoader<ContractRow> {
    private static final Table CONTRACTS = new Table("contract", "contract_id, customer_no");

    private final Contracts contracts;
    private final MasterRows masters;
    private final SupplyPointGuard guard;
    private final CustomerNumbering numbering;
    private final AccountChanges accountChanges;

    ContractLoader(
            Database database,
            Rejections rejections,
            MasterRows masters,
            SupplyPointGuard guard,
            CustomerNumbering numbering,
            AccountChanges accountChanges) {
        super(database, rejections, ContractRow.class);
        this.contracts = masters.contracts();
        this.masters = masters;
        this.guard = guard;
        this.numbering = numbering;
        this.accountChanges = accountChanges;
    }

    @Override
    public Set<InputKind> kinds() {
        return Set.of(InputKind.CONTRACTS);
    }

    @Override
    public RecordReader<ContractRow> open(Arrival arrival) {
        return ContractFile.open(arrival.path(), arrival.folder().columns());
    }

    @Override
    protected Key keyOf(ContractRow row) {
        return new Key(row.term().contractId(), row.term().startDate());
    }

    @Override
    protected Map<String, String> cellsOf(ContractRow row) {
        return ContractFile.cells(row);
    }

    @Override
    protected Collection<InputRow<ContractRow>> rehearse(Arrival arrival, List<InputRow<ContractRow>> rows) {
        accept(arrival, rows, ContractPage.of(arrival, rows, masters));
        return rows;
    }

    @Override
    protected void apply(Arrival arrival, List<InputRow<ContractRow>> rows) {
        ContractPage page = ContractPage.of(arrival, rows, masters);
        Map<String, List<InputRow<ContractRow>>> accepted = accept(arrival, rows, page);
        List<ContractTerm> outdated = new ArrayList<>();
        List<InputRow<ContractTerm>> added = new ArrayList<>();
        accepted.forEach((id, changes) -> {
            List<ContractTerm> before = page.before(id);
            List<ContractTerm> after = page.after(id);
            arrival.watch().saw(before, after);
            before.stream().filter(term -> !after.contains(term)).forEach(outdated::add);
            after.stream()
                    .filter(term -> !before.contains(term))
                    .map(page::placed)
                    .forEach(added::add);
            page.edited().note(id, after, changes.get(0).line());
        });
        accepted.keySet().removeIf(id -> page.after(id).isEmpty());
        warnOfNewerRowsUndone(
                arrival,
                outdated.stream()
                        .filter(term -> !page.edited().has(term.contractId()))
                        .toList(),
                page.changes());
        contracts.remove(outdated, arrival.fileId());
        contracts.add(added);
        numberNewContracts(
                added.stream().map(row -> row.value().contractId()).distinct().toList());
        numbering.apply(arrival, accepted);
        accountChanges.record(arrival, accepted, page.stored(), page.merged());
    }

    /** Rejects all the rows of each contract that cannot be taken, and gives the others. */
    private Map<String, List<InputRow<ContractRow>>> accept(
            Arrival arrival, List<InputRow<ContractRow>> rows, ContractPage page) {
        AlteredContractIds altered =
                new AlteredContractIds(contracts, rows, page.stored().keySet());
        Map<String, Message> objections = guard.objections(page.stored(), page.merged());
        Map<String, Message> unusableNumbers = numbering.objections(page.changes(), page.merged());
        Map<String, List<InputRow<ContractRow>>> accepted = new LinkedHashMap<>();
        page.changes().forEach((id, changes) -> {
            Optional<String> storedId = page.before(id).isEmpty()
                    ? altered.storedIdOf(changes.get(0).value().term())
                    : Optional.empty();
            Message conflict = page.edited().conflictOf(id);
            Message objection = objections.get(id);
            Message unusable = unusableNumbers.get(id);
            if (storedId.isPresent()) {
                changes.forEach(row -> rejectAsAltered(arrival, row, storedId.get()));
            } else if (conflict != null) {
                changes.forEach(row -> reject(arrival, row, RejectionReason.EDIT_CONFLICT, conflict));
            } else if (objection != null) {
                changes.forEach(row -> reject(arrival, row, RejectionReason.SUPPLY_POINT_CHANGED, objection));
            } else if (unusable != null) {
                changes.forEach(row -> reject(arrival, row, RejectionReason.CUSTOMER_NO_UNUSABLE, unusable));
            } else {
                accepted.put(id, changes);
            }
        });
        return accepted;
    }

    /** It is handed back under the stored id, so that it holds that contract's bills and any row of that contract answers it. */
    private void rejectAsAltered(Arrival arrival, InputRow<ContractRow> row, String storedId) {
        Map<String, String> cells = new HashMap<>(cellsOf(row.value()));
        cells.put("contract_id", storedId);
        Fault fault =
                Fault.at(row.line(), "altered.contract_id", row.value().term().contractId(), storedId);
        reject(arrival, new Rejection(row.id(), RejectionReason.CONTRACT_ID_ALTERED, fault, cells));
    }

    /** An edited file brings all its rows again, those too that another file has changed in the meantime. */
    private void warnOfNewerRowsUndone(
            Arrival arrival, List<ContractTerm> outdated, Map<String, List<InputRow<ContractRow>>> byContract) {
        Set<Key> keys = outdated.stream()
                .map(term -> new Key(term.contractId(), term.startDate()))
                .collect(Collectors.toSet());
        if (keys.isEmpty()) {
            return;
        }
        database.forEach(
                """
                select t.contract_id, t.start_date, f.path from contract_term t left join input_file f on f.file_id = t.file_id
                where t.contract_id = any(?) and t.file_id > (select max(file_id) from input_file where path = ? and status = 'imported')
                order by t.contract_id, t.start_date""",
                stored -> {
                    Key key = new Key(stored.text("contract_id"), stored.date("start_date"));
                    byContract.getOrDefault(key.subject(), List.of()).stream()
                            .filter(row ->
                                    keys.contains(key) && keyOf(row.value()).equals(key))
                            .forEach(row -> arrival.warn(Fault.at(
                                    row.line(), "intake.undoes_newer_row", key.subject(), stored.text("path"))));
                },
                keys.stream().map(Key::subject).toList(),
                arrival.file().name());
    }

    private void numberNewContracts(List<String> ids) {
        Set<String> numbered =
                new HashSet<>(database.withKeys("contract", "contract_id", ids, row -> row.text("contract_id")));
        AtomicLong last = new AtomicLong(database.number("select max(customer_no) from contract"));
        database.insert(
                CONTRACTS,
                ids.stream().filter(id -> !numbered.contains(id)).toList(),
                id -> Values.of(id, last.incrementAndGet()));
    }
}
