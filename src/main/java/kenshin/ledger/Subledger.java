package kenshin.ledger;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Yen;
import kenshin.ledger.Statements.Debt;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** All that the ledger knows of one member (得意先元帳), as it stood when it was read. */
@API(status = INTERNAL)
public final class Subledger {
    private final Party party;
    final Map<String, Entry> entries = new LinkedHashMap<>();
    final Map<String, LocalDate> postedOn = new HashMap<>();
    final List<Debt> debts = new ArrayList<>();
    final List<Credit> credits = new ArrayList<>();
    final List<Settlement> setOffs = new ArrayList<>();
    final List<ItemMoves.Move> moves = new ArrayList<>();

    Subledger(Party party) {
        this.party = party;
    }

    public Party party() {
        return party;
    }

    public Collection<Entry> entries() {
        return entries.values();
    }

    public Optional<Entry> find(String entryId) {
        return Optional.ofNullable(entries.get(entryId));
    }

    public LocalDate postedOn(Entry entry) {
        return requireNonNull(postedOn.get(entry.id()));
    }

    /** Earliest due date first. */
    public List<Debt> debts() {
        return debts;
    }

    public List<Debt> debtsOf(Entry entry) {
        Set<String> ids = itemIdsOf(entry);
        return debts.stream()
                .filter(debt -> ids.contains(debt.item().entryId()))
                .toList();
    }

    public Yen credit() {
        return Yen.sum(credits, Credit::amount);
    }

    public List<Settlement> setOffs() {
        return setOffs;
    }

    public Entry entryOf(String itemId) {
        String entryId = ItemIds.entryOf(itemId);
        return requireNonNull(entries.get(entryId), entryId);
    }

    /** The id of every item that the entry has had, settled or not, and those of the debt that it has restored. */
    public Set<String> itemIdsOf(Entry entry) {
        Set<String> ids = new TreeSet<>(Set.of(entry.id()));
        moves.stream().filter(move -> entry.id().equals(move.partOf())).forEach(move -> ids.add(move.itemId()));
        undoneBy(entry).flatMap(this::undoneBy).ifPresent(restored -> ids.addAll(itemIdsOf(restored)));
        return ids;
    }

    /** The entry of which this one is the credit note, the waiver or the reversal. */
    public Optional<Entry> undoneBy(Entry undoing) {
        return Set.of(EntryKind.CREDIT_NOTE, EntryKind.WAIVER, EntryKind.REVERSAL)
                        .contains(undoing.kind())
                ? find(undoing.id().substring(undoing.kind().idFor("").length()))
                : Optional.empty();
    }

    /** These items, and the parts of their entries that were made on or after a day, and so may stand in their place. */
    public Set<String> withPartsSince(Set<String> itemIds, LocalDate day) {
        Set<String> entryIds = itemIds.stream().map(id -> entryOf(id).id()).collect(Collectors.toSet());
        Set<String> ids = new TreeSet<>(itemIds);
        moves.stream()
                .filter(move -> move.partOf() != null
                        && entryIds.contains(move.partOf())
                        && !move.movedOn().isBefore(day))
                .forEach(move -> ids.add(move.itemId()));
        return ids;
    }

    /** The end of the chain of entries that each undo the one before; the entry itself if nothing has undone it. */
    public Entry lastWordOn(Entry entry) {
        return undoingOf(entry).map(this::lastWordOn).orElse(entry);
    }

    public Set<String> itemIds() {
        return entries().stream()
                .filter(entry -> entry.owed().isPositive())
                .flatMap(entry -> itemIdsOf(entry).stream())
                .collect(Collectors.toSet());
    }

    /** The entry or, where its undoing was itself undone, the one that stands for it; empty if it is undone. */
    public Optional<Entry> standing(Entry entry) {
        Optional<Entry> undoing = undoingOf(entry);
        return undoing.isEmpty() ? Optional.of(entry) : undoingOf(undoing.get()).flatMap(this::standing);
    }

    /** The day after which an item counted as overdue, as things stood on a day; null while it awaited its first debit. */
    public @Nullable LocalDate overdueAfter(OpenItem item, LocalDate day) {
        Optional<ItemMoves.Move> next = moves.stream()
                .filter(move ->
                        move.itemId().equals(item.entryId()) && move.movedOn().isAfter(day))
                .findFirst();
        return next.isPresent() ? next.get().overdueAfter() : item.overdueAfter();
    }

    /** The due date that the item's last deferral gave it, whether or not it is still open. */
    public Optional<LocalDate> deferredTo(String itemId) {
        return moves.stream()
                .filter(move -> move.itemId().equals(itemId))
                .flatMap(move -> Stream.ofNullable(move.deferredTo()))
                .max(Comparator.naturalOrder());
    }

    /** Whether instalments made the item. An undoing makes parts too, so one made on the day of any is not counted. */
    public boolean isInstalment(String itemId) {
        return moves.stream()
                .filter(move -> move.partOf() != null && move.itemId().equals(itemId))
                .anyMatch(move -> entries().stream()
                        .noneMatch(entry ->
                                undoneBy(entry).isPresent() && postedOn(entry).equals(move.movedOn())));
    }

    private Optional<Entry> undoingOf(Entry entry) {
        return find(EntryKind.CREDIT_NOTE.idFor(entry.id())).or(() -> find(EntryKind.REVERSAL.idFor(entry.id())));
    }
}
