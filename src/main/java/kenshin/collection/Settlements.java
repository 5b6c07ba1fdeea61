package kenshin.collection;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import kenshin.ledger.EntryKind;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Settlement;
import kenshin.ledger.Subledger;
import kenshin.store.Database;
import kenshin.store.Row;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Tells what settled each part of members' debts: the ledger's set-offs, and the debits that the bank collected. */
@API(status = INTERNAL)
@Component
public record Settlements(Database database) {
    public List<Settlement> of(List<Subledger> books) {
        Map<String, Subledger> byItem = new HashMap<>();
        List<Settlement> all = new ArrayList<>();
        for (Subledger book : books) {
            book.itemIds().forEach(id -> byItem.put(id, book));
            all.addAll(book.setOffs());
        }
        database
                .withKeys(
                        "debit_item",
                        "entry_id",
                        byItem.keySet(),
                        row -> collected(row, requireNonNull(byItem.get(row.text("entry_id")))))
                .stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing((Settlement each) -> each.item().dueDate())
                        .thenComparing(each -> each.item().entryId()))
                .forEach(all::add);
        return all;
    }

    /** A receipt that has ever been reversed closed nothing: its items were opened again as new parts. */
    private static Optional<Settlement> collected(Row attempt, Subledger book) {
        DebitDay day = DebitDay.of(attempt);
        String receiptId =
                EntryKind.DEBIT_COLLECTED.idFor(day.cause(book.party().contractId()));
        if (book.find(receiptId).isEmpty()
                || book.find(EntryKind.REVERSAL.idFor(receiptId)).isPresent()) {
            return Optional.empty();
        }
        String itemId = attempt.text("entry_id");
        LocalDate overdueAfter = attempt.dateOrNull("overdue_after");
        OpenItem item = new OpenItem(
                itemId,
                book.party(),
                book.entryOf(itemId).billingMonth(),
                attempt.yen("amount_sen"),
                book.deferredTo(itemId)
                        .filter(day.date()::isBefore)
                        .orElse(Objects.requireNonNullElse(overdueAfter, day.date())),
                day.date(),
                attempt.integer("attempt"),
                overdueAfter == null ? 0 : 1);
        return Optional.of(new Settlement(item, receiptId));
    }
}
