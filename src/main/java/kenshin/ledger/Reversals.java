package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kenshin.ledger.ItemMoves.Rescheduling;
import kenshin.tariff.Retailer;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Undoes one entry by its opposite (反対仕訳), and puts right whatever the entry had settled or been settled by. */
@API(status = INTERNAL)
@Component
public record Reversals(
        Ledger ledger, SetOffs setOffs, SetOffBook setOffBook, ItemMoves moves, WriteOffs writeOffs, Losses losses) {
    /** What a credit had settled, each with the dates that it has once it is open again. A returned debit has failed once. */
    public static List<Rescheduling> reopening(
            Entry credit, List<Settlement> settled, Retailer retailer, DueDates dueDates) {
        return settled.stream()
                .filter(each -> each.creditId().equals(credit.id()))
                .map(Settlement::item)
                .map(item -> {
                    LocalDate debitDate = item.debitDate();
                    OpenItem again = debitDate == null
                            ? item
                            : item.dueOn(item.dueDate(), dueDates.firstOpenFrom(retailer, debitDate));
                    return new Rescheduling(
                            item,
                            credit.kind() == EntryKind.DEBIT_COLLECTED && item.failures() == 0
                                    ? again.returned(true)
                                    : again);
                })
                .toList();
    }

    /**
     * Takes back a debt. The opposite entry settles what is open or written off of that debt, and no other; what the
     * member had paid of it becomes a credit.
     */
    public void takeBack(Subledger book, Entry debt, Entry opposite, LocalDate today) {
        takeBackAll(Map.of(opposite, book.itemIdsOf(debt)), today);
        setOffs.againstTransfers(today);
    }

    /** The same for many, each opposite entry settling the given items. The caller sets off what is left over. */
    public void takeBackAll(Map<Entry, Set<String>> itemIdsByCreditNote, LocalDate today) {
        ledger.post(
                itemIdsByCreditNote.keySet().stream()
                        .map(note -> Posting.byTransfer(note, today.plusDays(Posting.DAYS_TO_PAY)))
                        .toList(),
                today);
        setOffs.againstItems(itemIdsByCreditNote, today);
    }

    /** Takes back a credit, a collected debit or a write-off, and opens again all that it had settled. */
    public void withdraw(Subledger book, Entry credit, Entry opposite, List<Rescheduling> reopened, LocalDate today) {
        if (credit.kind() == EntryKind.WRITE_OFF) {
            giveBackRecoveries(book, reopened.get(0).before().entryId(), opposite.memo(), today);
        }
        ledger.post(List.of(Posting.byTransfer(opposite, today)), today);
        setOffBook.release(book, credit);
        setOffs.againstItems(Map.of(credit, Set.of(opposite.id())), today);
        // What had been recovered with this money was never recovered, so it is a loss again and not a debt.
        List<OpenItem> unrecovered = moves.open(book, reopened, today).stream()
                .filter(item -> book.standing(book.entryOf(item.entryId()))
                        .filter(entry -> entry.kind() == EntryKind.RECOVERY)
                        .isPresent())
                .toList();
        writeOffs.writeOff(unrecovered, opposite.memo(), today);
    }

    private void giveBackRecoveries(Subledger book, String itemId, String reason, LocalDate today) {
        losses.remove(itemId);
        Stream.iterate(1, count -> count + 1)
                .map(count -> book.find(Losses.recoveryId(itemId, count)))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .forEach(recovery -> takeBackAll(
                        Map.of(recovery.opposite(EntryKind.REVERSAL, today, reason), book.itemIdsOf(recovery)), today));
    }
}
