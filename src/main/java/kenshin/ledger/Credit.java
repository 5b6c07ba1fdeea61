package kenshin.ledger;

import java.util.regex.Pattern;
import kenshin.core.Yen;
import kenshin.store.Row;

/** What is left of one entry in a member's favour. */
record Credit(String entryId, Party party, Yen amount) {
    /** Several, where an undoing was itself undone and then done again. */
    private static final Pattern UNDOINGS = Pattern.compile("^(?:CN-|REV-)+");

    static Credit of(Row row) {
        return new Credit(row.text("entry_id"), Party.of(row), row.yen("amount_sen"));
    }

    /** Whether it undoes the item's own entry, which it could not reach while that was in a bank file. */
    boolean takesBack(OpenItem item) {
        String undone = UNDOINGS.matcher(entryId).replaceFirst("");
        return !undone.equals(entryId) && ItemIds.entryOf(item.entryId()).equals(undone);
    }
}
