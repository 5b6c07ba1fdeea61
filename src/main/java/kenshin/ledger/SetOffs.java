package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import kenshin.core.Yen;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.Table;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Sets members' credits against their debts (消込). It never touches an item that is in a bank file. */
@Component
public final class SetOffs {
    private static final Table TABLE = new Table("set_off", "item_id, credit_id, amount_sen, set_off_on");

    private final Database database;
    private final OpenItems openItems;
    private final DayBook dayBook;

    private record Credit(String entryId, Party party, Yen amount) {}

    private record SetOff(OpenItem item, Credit credit, Yen amount) {}

    SetOffs(Database database, OpenItems openItems, DayBook dayBook) {
        this.database = database;
        this.openItems = openItems;
        this.dayBook = dayBook;
    }

    /** Credits pay what is payable by transfer as soon as both exist, oldest debt first. */
    public void againstTransfers(LocalDate today) {
        setOffAll(today, item -> item.debitDate() == null, "o.debit_date is null");
    }

    /** What is left of a credit reduces the next debit, just before its file is made. */
    public void againstDebits(String retailerId, LocalDate debitDate, LocalDate today) {
        setOffAll(
                today,
                item -> debitDate.equals(item.debitDate())
                        && item.party().retailerId().equals(retailerId),
                "o.debit_date = ?",
                debitDate);
    }

    /**
     * Sets each credit note against the debts of the billing months that it corrects, the latest due first. So a debt
     * that is overdue or in a bank file stays as it is, and only the difference is new.
     */
    public void ofCorrections(Map<Entry, Set<YearMonth>> monthsByCreditNote, LocalDate today) {
        Map<String, Set<YearMonth>> months = new HashMap<>();
        monthsByCreditNote.forEach((note, corrected) -> months.put(note.id(), corrected));
        setOff(
                monthsByCreditNote.keySet().stream()
                        .map(note -> note.party().contractId())
                        .toList(),
                today,
                (credit, items) -> items.stream()
                        .filter(item -> item.billingMonth() != null
                                && months.getOrDefault(credit.entryId(), Set.of())
                                        .contains(item.billingMonth()))
                        .sorted(Comparator.comparing(OpenItem::dueDate).reversed())
                        .toList());
    }

    /** Sets the credit note of each of these entries against what is still open of that entry itself. */
    @API(status = INTERNAL)
    public void ofReversals(List<Entry> reversed, LocalDate today) {
        Set<String> ids = reversed.stream().map(Entry::id).collect(Collectors.toSet());
        setOff(
                reversed.stream().map(entry -> entry.party().contractId()).toList(),
                today,
                (credit, items) -> items.stream()
                        .filter(item -> ids.contains(item.entryId())
                                && credit.entryId().equals(EntryKind.CREDIT_NOTE.idFor(item.entryId())))
                        .toList());
    }

    private void setOffAll(LocalDate today, Predicate<OpenItem> eligible, String sameInSql, Object... parameters) {
        Groups<String> pages = new Groups<>(
                id -> id,
                Batch.chunkSize(),
                ids -> setOff(
                        ids,
                        today,
                        (credit, items) -> items.stream().filter(eligible).toList()));
        database.inTransaction(() -> {
            database.forEach(
                    "select c.contract_id from open_credit c where exists (select 1 from open_item o"
                            + " where o.contract_id = c.contract_id and " + sameInSql + ") order by c.contract_id",
                    row -> pages.add(row.text("contract_id")),
                    parameters);
            pages.finish();
        });
    }

    private void setOff(
            Collection<String> contractIds,
            LocalDate today,
            BiFunction<Credit, List<OpenItem>, List<OpenItem>> targets) {
        if (contractIds.isEmpty()) {
            return;
        }
        Map<Party, List<OpenItem>> items =
                openItems.unfrozen(contractIds).stream().collect(Collectors.groupingBy(OpenItem::party));
        List<Credit> credits = database.list(
                "select * from open_credit where contract_id = any(?) order by entry_id",
                row -> new Credit(row.text("entry_id"), Party.of(row), row.yen("amount_sen")),
                contractIds);
        Map<String, Yen> itemsLeft = new HashMap<>();
        Map<String, Yen> creditsLeft = new HashMap<>();
        List<SetOff> setOffs = new ArrayList<>();
        for (Credit credit : credits) {
            for (OpenItem item : targets.apply(credit, items.getOrDefault(credit.party(), List.of()))) {
                Yen debt = itemsLeft.getOrDefault(item.entryId(), item.amount());
                Yen available = creditsLeft.getOrDefault(credit.entryId(), credit.amount());
                Yen amount = debt.min(available);
                if (amount.isPositive()) {
                    setOffs.add(new SetOff(item, credit, amount));
                    itemsLeft.put(item.entryId(), debt.minus(amount));
                    creditsLeft.put(credit.entryId(), available.minus(amount));
                }
            }
        }
        database.insert(
                TABLE,
                setOffs,
                each -> Values.of(each.item().entryId(), each.credit().entryId(), each.amount(), today));
        dayBook.noteSetOffs(setOffs.stream().map(SetOff::amount).toList(), today);
        reduce("open_item", itemsLeft);
        reduce("open_credit", creditsLeft);
        openItems.outdateReports(setOffs.stream().map(SetOff::item).toList());
    }

    private void reduce(String table, Map<String, Yen> left) {
        Map<Boolean, List<Map.Entry<String, Yen>>> settled = left.entrySet().stream()
                .collect(Collectors.partitioningBy(entry -> entry.getValue().isZero()));
        database.updateEach(
                "delete from " + table + " where entry_id = ?",
                settled.getOrDefault(true, List.of()),
                entry -> Values.of(entry.getKey()));
        database.updateEach(
                "update " + table + " set amount_sen = ? where entry_id = ?",
                settled.getOrDefault(false, List.of()),
                entry -> Values.of(entry.getValue(), entry.getKey()));
    }
}
