package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.ledger.EntryKind;
import kenshin.ledger.OpenItem;
import kenshin.ledger.OpeningItem;
import kenshin.ledger.Statements.Debt;
import kenshin.ledger.Subledger;
import kenshin.ledger.WriteOffs;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Gives up collecting what a contract owes (貸倒処理).
 *
 * @param itemId one item, or an entry with all its parts; null for all that is open
 */
@API(status = INTERNAL)
public record WriteOff(String contractId, @Nullable String itemId) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        MemberBooks books = new MemberBooks(workspace, run);
        List<Subledger> subledgers = books.of(contractId);
        List<Debt> debts = subledgers.stream()
                .flatMap(book -> book.debts().stream()
                        .filter(debt -> isMeant(book, debt.item().entryId())))
                .toList();
        if (debts.isEmpty()) {
            if (!isWrittenOff(subledgers, LocalDate.MIN)) {
                throw itemId == null
                        ? new RefusedException("acts.nothing_open", contractId)
                        : new RefusedException("acts.item_not_open", itemId, contractId);
            }
            return List.of();
        }
        List<OpenItem> items = books.notAtTheBank(debts, "acts.write_off.at_the_bank");
        if (items.isEmpty()) {
            if (isWrittenOff(subledgers, run.today())) {
                return List.of();
            }
            throw new RefusedException("acts.all_at_the_bank", contractId);
        }
        items.forEach(item -> run.say("acts.item", item.entryId(), item.amount(), item.dueDate()));
        Yen total = Yen.sum(items, OpenItem::amount);
        Yen credit = Yen.sum(subledgers, Subledger::credit);
        if (credit.isPositive()) {
            run.say("acts.write_off.credit", credit);
        }
        return List.of(new Change(
                "write-off",
                contractId + " " + items.stream().map(OpenItem::entryId).collect(Collectors.joining(" ")) + " " + total,
                Message.of("acts.write_off.done", contractId, total),
                () -> workspace.get(WriteOffs.class).writeOff(items, reason, run.today())));
    }

    private boolean isMeant(Subledger book, String id) {
        if (itemId == null || itemId.equals(id)) {
            return true;
        }
        String entryId = book.entryOf(id).id();
        return entryId.equals(itemId)
                || entryId.equals(EntryKind.ONE_OFF_CHARGE.idFor(itemId))
                || OpeningItem.hasReference(entryId, itemId);
    }

    private boolean isWrittenOff(List<Subledger> books, LocalDate since) {
        return books.stream()
                .anyMatch(book -> book.setOffs().stream()
                        .filter(setOff -> isMeant(book, setOff.item().entryId()))
                        .map(setOff -> book.find(setOff.creditId()).orElseThrow())
                        .anyMatch(credit -> credit.kind() == EntryKind.WRITE_OFF
                                && !credit.dated().isBefore(since)));
    }
}
