package kenshin.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import kenshin.core.Yen;
import kenshin.store.Database;
import kenshin.store.Table;
import kenshin.store.Values;
import org.springframework.stereotype.Component;

/** Stores set-offs, and keeps the open items and credits equal to what they leave. */
@Component
record SetOffBook(Database database, OpenItems openItems, DayBook dayBook, ChangedAccounts changed) {
    private static final Table TABLE = new Table(
            "set_off", "item_id, credit_id, amount_sen, set_off_on, due_date, debit_date, failures, scheduled_as");

    private record NewSetOff(OpenItem item, Credit credit, Yen amount) {}

    /** Each of the contracts' credits pays the items that are picked for it, in that order, as far as it goes. */
    void setOff(
            Collection<String> contractIds,
            LocalDate today,
            BiFunction<Credit, List<OpenItem>, List<OpenItem>> targets) {
        if (contractIds.isEmpty()) {
            return;
        }
        Map<Party, List<OpenItem>> items =
                openItems.unfrozen(contractIds).stream().collect(Collectors.groupingBy(OpenItem::party));
        Map<String, Yen> itemsLeft = new HashMap<>();
        Map<String, Yen> creditsLeft = new HashMap<>();
        List<NewSetOff> setOffs = new ArrayList<>();
        for (Credit credit : openItems.credits(contractIds)) {
            for (OpenItem item : targets.apply(credit, items.getOrDefault(credit.party(), List.of()))) {
                Yen debt = itemsLeft.getOrDefault(item.entryId(), item.amount());
                Yen available = creditsLeft.getOrDefault(credit.entryId(), credit.amount());
                Yen amount = debt.min(available);
                if (amount.isPositive()) {
                    setOffs.add(new NewSetOff(item, credit, amount));
                    itemsLeft.put(item.entryId(), debt.minus(amount));
                    creditsLeft.put(credit.entryId(), available.minus(amount));
                }
            }
        }
        database.insert(
                TABLE,
                setOffs,
                each -> Values.of(
                        each.item().entryId(),
                        each.credit().entryId(),
                        each.amount(),
                        today,
                        each.item().dueDate(),
                        each.item().debitDate(),
                        each.item().failures(),
                        scheduleOf(each.item())));
        dayBook.noteSetOffs(setOffs.size(), Yen.sum(setOffs, NewSetOff::amount), today);
        reduce("open_item", itemsLeft);
        reduce("open_credit", creditsLeft);
        List<OpenItem> settled = setOffs.stream().map(NewSetOff::item).toList();
        openItems.outdateReports(settled);
        changed.noteIfLate(settled, today);
    }

    /** Makes a credit whole again, as if it had never been set off. The caller opens again what it had settled. */
    void release(Subledger book, Entry credit) {
        String pair = " from set_off where item_id = ? and credit_id = ?";
        for (Settlement each : book.setOffs()) {
            if (each.creditId().equals(credit.id())) {
                String itemId = each.item().entryId();
                LocalDate day = database.find(
                                "select set_off_on" + pair, row -> row.date("set_off_on"), itemId, credit.id())
                        .orElseThrow();
                database.update("delete" + pair, itemId, credit.id());
                dayBook.noteSetOffs(-1, each.item().amount().negate(), day);
            }
        }
        database.update("delete from open_credit where entry_id = ?", credit.id());
        openItems.addCredits(List.of(credit));
    }

    /** No other table has these dates. This copy lets reconciliation tell if they were changed. */
    private static String scheduleOf(OpenItem item) {
        return item.dueDate() + "/" + Objects.toString(item.debitDate(), "") + "/" + item.failures();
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
