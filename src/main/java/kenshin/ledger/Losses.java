package kenshin.ledger;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kenshin.core.Yen;
import kenshin.store.Database;
import kenshin.store.Table;
import kenshin.store.Values;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What is written off and not yet recovered (貸倒れ). For each contract it adds up to the account {@code bad_debt}. */
@Component
record Losses(Database database, Ledger ledger) {
    private static final Table TABLE =
            new Table("written_off", "item_id, retailer, contract_id, billing_month, amount_sen, recoveries");

    /** What is left of one item's write-off. */
    record Loss(String itemId, Party party, @Nullable YearMonth billingMonth, Yen amount, int recoveries) {
        /** Makes that much of it a debt again, for a credit to settle. */
        Entry recovery(Yen recovered, LocalDate today) {
            return new Entry(
                    recoveryId(itemId, recoveries + 1),
                    EntryKind.RECOVERY,
                    party,
                    billingMonth,
                    today,
                    "",
                    Map.of(Account.RECEIVABLE, recovered, Account.BAD_DEBT, recovered.negate()));
        }

        Loss less(Yen recovered) {
            return new Loss(itemId, party, billingMonth, amount.minus(recovered), recoveries + 1);
        }
    }

    static String recoveryId(String itemId, int count) {
        return EntryKind.RECOVERY.idFor(count + "-" + itemId);
    }

    void add(List<OpenItem> items) {
        store(items.stream()
                .map(item -> new Loss(item.entryId(), item.party(), item.billingMonth(), item.amount(), 0))
                .toList());
    }

    void remove(String itemId) {
        database.update("delete from written_off where item_id = ?", itemId);
    }

    /** The contracts that have both a loss and a credit. */
    void forEachRecoverable(Consumer<String> action) {
        database.forEach(
                "select distinct w.contract_id from written_off w where exists (select 1 from open_credit c where c.contract_id = w.contract_id) order by w.contract_id",
                row -> action.accept(row.text("contract_id")));
    }

    List<Loss> of(Collection<String> contractIds) {
        return database
                .withKeys(
                        "written_off",
                        "contract_id",
                        contractIds,
                        row -> new Loss(
                                row.text("item_id"),
                                Party.of(row),
                                row.monthOrNull("billing_month"),
                                row.yen("amount_sen"),
                                row.integer("recoveries")))
                .stream()
                .sorted(Comparator.comparing(Loss::itemId))
                .toList();
    }

    /** Posts a recovery for as much of each credit as its losses take. Gives the recoveries' ids by credit. */
    Map<String, Set<String>> recover(
            List<Loss> losses, List<Credit> credits, BiPredicate<Credit, Loss> isFor, LocalDate today) {
        Map<String, Set<String>> idsByCredit = new HashMap<>();
        Map<String, Loss> lessened = new HashMap<>();
        List<Posting> recoveries = new ArrayList<>();
        Map<Party, List<Loss>> byParty = losses.stream().collect(Collectors.groupingBy(Loss::party));
        for (Credit credit : credits) {
            Yen available = credit.amount();
            for (Loss stored : byParty.getOrDefault(credit.party(), List.of())) {
                Loss loss = lessened.getOrDefault(stored.itemId(), stored);
                Yen amount = available.min(loss.amount());
                if (amount.isPositive() && isFor.test(credit, loss)) {
                    Entry recovery = loss.recovery(amount, today);
                    recoveries.add(Posting.byTransfer(recovery, today));
                    idsByCredit
                            .computeIfAbsent(credit.entryId(), id -> new HashSet<>())
                            .add(recovery.id());
                    lessened.put(loss.itemId(), loss.less(amount));
                    available = available.minus(amount);
                }
            }
        }
        ledger.post(recoveries, today);
        database.deleteWithKeys("written_off", "item_id", lessened.keySet());
        store(lessened.values().stream()
                .filter(loss -> loss.amount().isPositive())
                .toList());
        return idsByCredit;
    }

    private void store(List<Loss> losses) {
        database.insert(
                TABLE,
                losses,
                loss -> Values.of(
                        loss.itemId(),
                        loss.party().retailerId(),
                        loss.party().contractId(),
                        loss.billingMonth(),
                        loss.amount(),
                        loss.recoveries()));
    }
}
