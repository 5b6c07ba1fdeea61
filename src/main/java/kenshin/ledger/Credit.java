package kenshin.ledger;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Yen;
import kenshin.store.Row;

/**
 * What is left of one entry in a member's favour.
 *
 * @param undone the entry that it undoes and, if that was a corrected invoice, the invoices before it
 */
record Credit(String entryId, Party party, Yen amount, Set<String> undone) {
    /** Several, where an undoing was itself undone and then done again. */
    private static final Pattern UNDOINGS = Pattern.compile("^(?:CN-|REV-)+");

    static Credit of(Row row) {
        String entryId = row.text("entry_id");
        return new Credit(
                entryId, Party.of(row), row.yen("amount_sen"), undoneBy(entryId).collect(Collectors.toSet()));
    }

    static Stream<String> undoneBy(String entryId) {
        return Stream.of(UNDOINGS.matcher(entryId).replaceFirst("")).filter(id -> !id.equals(entryId));
    }

    /** Whether it undoes the item's own entry, which it could not reach while that was in a bank file. */
    boolean takesBack(OpenItem item) {
        return undone.contains(ItemIds.entryOf(item.entryId()));
    }

    /** The credit note of an invoice pays its replacement, so what undoes the replacement undoes that invoice too. */
    Credit withEarlier(Map<String, Set<String>> creditsByInvoice) {
        Set<String> all = new HashSet<>(undone);
        undone.forEach(id -> creditsByInvoice
                .getOrDefault(id, Set.of())
                .forEach(credit -> undoneBy(credit).forEach(all::add)));
        return new Credit(entryId, party, amount, all);
    }
}
