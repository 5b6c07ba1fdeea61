package kenshin.ledger;

import java.util.stream.Stream;
import kenshin.core.Yen;
import kenshin.store.Row;

/** What is left of one entry in a member's favour. */
record Credit(String entryId, Party party, Yen amount) {
    static Credit of(Row row) {
        return new Credit(row.text("entry_id"), Party.of(row), row.yen("amount_sen"));
    }

    /** Whether it undoes the item's own entry, which it could not reach while that was in a bank file. */
    boolean takesBack(OpenItem item) {
        return Stream.of(EntryKind.CREDIT_NOTE, EntryKind.REVERSAL)
                .map(kind -> kind.idFor(item.entryId()))
                .anyMatch(id -> id.equals(entryId) || id.startsWith(entryId + OpenItem.PART_MARK));
    }
}
