package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Yen;
import kenshin.store.Database;
import kenshin.store.Table;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Gives items other dates on an operator's word, and remembers what they had, so that a past day's ageing stays as it
 * was. A part of an entry always gets a new id, such as {@code 202406-C1-1#2}: its old one may be in a bank file.
 */
@API(status = INTERNAL)
@Component
public record ItemMoves(Database database, OpenItems openItems) {
    private static final Table TABLE = new Table(
            "item_move",
            "move_no, retailer, contract_id, item_id, part_of, moved_on, overdue_after, deferred_to, noted_as");

    /** An item as it is, and all or some of it as it is to be. */
    public record Rescheduling(OpenItem before, OpenItem after) {}

    /**
     * One change of an item's dates.
     *
     * @param partOf the entry, if this change made the item; otherwise null
     * @param overdueAfter as {@link OpenItem#overdueAfter} gave it until then
     * @param deferredTo its new due date, if this change was a deferral
     */
    record Move(
            Party party,
            String itemId,
            @Nullable String partOf,
            LocalDate movedOn,
            @Nullable LocalDate overdueAfter,
            @Nullable LocalDate deferredTo) {

        /** No other table has a move. This copy lets reconciliation tell if one was changed. */
        String note() {
            return Stream.of(party.retailerId(), party.contractId(), itemId, partOf, movedOn, overdueAfter, deferredTo)
                    .map(value -> Objects.toString(value, ""))
                    .collect(Collectors.joining("/"));
        }
    }

    /** The items keep their ids and amounts, so those in a bank file can be given a later due date too. */
    public void defer(List<Rescheduling> changes, LocalDate today) {
        openItems.reschedule(changes.stream().map(Rescheduling::after).toList());
        store(changes.stream()
                .map(change -> new Move(
                        change.before().party(),
                        change.before().entryId(),
                        null,
                        today,
                        change.before().overdueAfter(),
                        change.after().dueDate()))
                .toList());
    }

    /** Puts the parts in the place of the items that they are cut from. */
    public void divide(Subledger book, List<Rescheduling> parts, LocalDate today) {
        List<OpenItem> wholes =
                parts.stream().map(Rescheduling::before).distinct().toList();
        if (!Yen.sum(wholes, OpenItem::amount)
                .equals(Yen.sum(parts, part -> part.after().amount()))) {
            throw new IllegalArgumentException("The parts do not add up to their items");
        }
        openItems.remove(wholes);
        open(book, parts, today);
    }

    /** Opens each as a new part of its entry, and gives them with their ids. */
    List<OpenItem> open(Subledger book, List<Rescheduling> parts, LocalDate today) {
        List<OpenItem> opened = new ArrayList<>();
        for (Rescheduling part : parts) {
            String oldId = part.before().entryId();
            Entry entry = book.entryOf(oldId);
            String id = newPartId(book, entry);
            List<Move> history = new ArrayList<>();
            for (Move earlier : book.moves) {
                if (earlier.itemId().equals(oldId)) {
                    history.add(new Move(book.party(), id, null, earlier.movedOn(), earlier.overdueAfter(), null));
                }
            }
            history.add(
                    new Move(book.party(), id, entry.id(), today, part.before().overdueAfter(), null));
            store(history);
            book.moves.addAll(history);
            OpenItem after = part.after();
            opened.add(new OpenItem(
                    id,
                    after.party(),
                    after.billingMonth(),
                    after.amount(),
                    after.dueDate(),
                    after.debitDate(),
                    0,
                    after.failures()));
        }
        openItems.add(opened);
        openItems.outdateReports(opened);
        return opened;
    }

    private static String newPartId(Subledger book, Entry entry) {
        return Stream.iterate(2, count -> count + 1)
                .map(count -> ItemIds.partOf(entry.id(), count))
                .filter(id -> book.moves.stream().map(Move::itemId).noneMatch(id::equals))
                .findFirst()
                .orElseThrow();
    }

    /** Oldest first. */
    List<Move> of(Collection<String> contractIds) {
        return database.list(
                "select m.* from " + Database.WANTED
                        + " left join item_move m on m.contract_id = wanted.id where m.item_id is not null order by m.move_no",
                row -> new Move(
                        Party.of(row),
                        row.text("item_id"),
                        row.textOrNull("part_of"),
                        row.date("moved_on"),
                        row.dateOrNull("overdue_after"),
                        row.dateOrNull("deferred_to")),
                Set.copyOf(contractIds));
    }

    private void store(List<Move> moves) {
        long last = database.number("select max(move_no) from item_move");
        List<Values> rows = new ArrayList<>();
        for (Move move : moves) {
            long number = last + rows.size() + 1;
            rows.add(Values.of(
                    number,
                    move.party().retailerId(),
                    move.party().contractId(),
                    move.itemId(),
                    move.partOf(),
                    move.movedOn(),
                    move.overdueAfter(),
                    move.deferredTo(),
                    number + "/" + move.note()));
        }
        database.insert(TABLE, rows, row -> row);
    }
}
