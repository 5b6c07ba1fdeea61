package kenshin.ledger;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import kenshin.core.Yen;
import kenshin.ledger.Losses.Loss;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Groups;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Decides which of a member's debts a credit pays (消込). It never touches an item that is in a bank file. */
@Component
public final class SetOffs {
    private final Database database;
    private final OpenItems openItems;
    private final SetOffBook book;
    private final ItemMoves moves;
    private final Losses losses;

    /** Whether a credit is meant for an item, be that open or written off. */
    private interface Aim {
        boolean test(Credit credit, String itemId, @Nullable YearMonth billingMonth);
    }

    SetOffs(Database database, OpenItems openItems, SetOffBook book, ItemMoves moves, Losses losses) {
        this.database = database;
        this.openItems = openItems;
        this.book = book;
        this.moves = moves;
        this.losses = losses;
    }

    /** Credits pay what is payable by transfer as soon as both exist, oldest debt first, and then what was written off. */
    public void againstTransfers(LocalDate today) {
        database.inTransaction(() -> {
            setOffAll(today, item -> item.debitDate() == null, this::keptForTheirOwnDebits, "o.debit_date is null");
            Groups<String> pages = new Groups<>(
                    id -> id,
                    Batch.chunkSize(),
                    ids -> recover(losses.of(ids), freeCredits(ids), (credit, loss) -> true, today));
            losses.forEachRecoverable(pages::add);
            pages.finish();
        });
    }

    /** What is left of a credit reduces the next debit, just before its file is made. */
    public void againstDebits(String retailerId, LocalDate debitDate, LocalDate today) {
        setOffAll(
                today,
                item -> debitDate.equals(item.debitDate())
                        && item.party().retailerId().equals(retailerId),
                ids -> credit -> false,
                "o.debit_date = ?",
                debitDate);
    }

    /**
     * Sets each credit note against the debts of the billing months that it corrects, the latest due first. So a debt
     * that is overdue, in a bank file, deferred or written off stays as it is, and only the difference is new.
     */
    public void ofCorrections(Map<Entry, Set<YearMonth>> monthsByCreditNote, LocalDate today) {
        Map<String, Set<YearMonth>> months = byId(monthsByCreditNote);
        aim(
                monthsByCreditNote.keySet(),
                today,
                (credit, itemId, month) -> month != null
                        && !OpeningItem.isOne(itemId)
                        && months.getOrDefault(credit.entryId(), Set.of()).contains(month));
    }

    /** Sets each credit against those items alone, as far as they are open or written off. */
    void againstItems(Map<Entry, Set<String>> itemIdsByCredit, LocalDate today) {
        Map<String, Set<String>> ids = byId(itemIdsByCredit);
        aim(
                itemIdsByCredit.keySet(),
                today,
                (credit, itemId, month) ->
                        ids.getOrDefault(credit.entryId(), Set.of()).contains(itemId));
    }

    private void aim(Set<Entry> credits, LocalDate today, Aim aim) {
        if (credits.isEmpty()) {
            return;
        }
        List<String> contractIds =
                credits.stream().map(credit -> credit.party().contractId()).toList();
        Set<String> agreed =
                moves.of(contractIds).stream().map(ItemMoves.Move::itemId).collect(Collectors.toSet());
        book.setOff(
                contractIds,
                today,
                (credit, items) -> items.stream()
                        .filter(item -> aim.test(credit, item.entryId(), item.billingMonth()))
                        .sorted(Comparator.comparing((OpenItem item) -> agreed.contains(item.entryId()))
                                .thenComparing(OpenItem::dueDate, Comparator.reverseOrder()))
                        .toList());
        List<Loss> lost = losses.of(contractIds);
        if (!lost.isEmpty()) {
            recover(
                    lost,
                    openItems.credits(contractIds),
                    (credit, loss) -> aim.test(credit, loss.itemId(), loss.billingMonth()),
                    today);
        }
    }

    private void recover(List<Loss> lost, List<Credit> credits, BiPredicate<Credit, Loss> isFor, LocalDate today) {
        Map<String, Set<String>> recoveries = losses.recover(lost, credits, isFor, today);
        book.setOff(
                lost.stream().map(loss -> loss.party().contractId()).toList(),
                today,
                (credit, items) -> items.stream()
                        .filter(item -> recoveries
                                .getOrDefault(credit.entryId(), Set.of())
                                .contains(item.entryId()))
                        .toList());
    }

    /** The credits, cut down to what no debit under way may need. */
    private List<Credit> freeCredits(List<String> contractIds) {
        Map<Party, Yen> free = openItems.freeCredits(contractIds);
        List<Credit> credits = new ArrayList<>();
        for (Credit credit : openItems.credits(contractIds)) {
            Yen left = free.getOrDefault(credit.party(), Yen.ZERO);
            Yen amount = left.min(credit.amount());
            credits.add(new Credit(credit.entryId(), credit.party(), amount, credit.undone()));
            free.put(credit.party(), left.minus(amount));
        }
        return credits;
    }

    /** A credit that takes back all of a debit under way, or a correction of it, waits for it. Spent on other debts, it would leave that debit to be asked for. */
    private Predicate<Credit> keptForTheirOwnDebits(List<String> contractIds) {
        Map<Party, List<OpenItem>> debits = openItems.debts(contractIds).stream()
                .map(Statements.Debt::item)
                .filter(item -> item.debitDate() != null)
                .collect(Collectors.groupingBy(OpenItem::party));
        return credit -> {
            Yen own = Yen.sum(
                    debits.getOrDefault(credit.party(), List.of()).stream()
                            .filter(credit::takesBack)
                            .toList(),
                    OpenItem::amount);
            return own.isPositive()
                    && (credit.amount().compareTo(own) >= 0 || credit.undone().size() > 1);
        };
    }

    private void setOffAll(
            LocalDate today,
            Predicate<OpenItem> eligible,
            Function<List<String>, Predicate<Credit>> keptAmong,
            String sameInSql,
            Object... parameters) {
        // PostgreSQL has no statistics on a table that was never filled, and would start from all the open items.
        if (database.number("select 1 from open_credit limit 1") == 0) {
            return;
        }
        Groups<String> pages = new Groups<>(id -> id, Batch.chunkSize(), ids -> {
            Predicate<Credit> kept = keptAmong.apply(ids);
            book.setOff(
                    ids,
                    today,
                    (credit, items) -> kept.test(credit)
                            ? List.of()
                            : items.stream()
                                    .filter(eligible)
                                    .sorted(Comparator.comparing(item -> !credit.takesBack(item)))
                                    .toList());
        });
        database.inTransaction(() -> {
            database.forEach(
                    "select c.contract_id from open_credit c where exists (select 1 from open_item o"
                            + " where o.contract_id = c.contract_id and " + sameInSql + ") order by c.contract_id",
                    row -> pages.add(row.text("contract_id")),
                    parameters);
            pages.finish();
        });
    }

    private static <T> Map<String, T> byId(Map<Entry, T> byEntry) {
        return byEntry.entrySet().stream()
                .collect(Collectors.toMap(each -> each.getKey().id(), Map.Entry::getValue));
    }
}
