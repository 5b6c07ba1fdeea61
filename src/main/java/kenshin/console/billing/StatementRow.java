package kenshin.console.billing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import kenshin.console.form.EntryNames;
import kenshin.console.view.ValueFormat;
import kenshin.core.Yen;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Statements;
import kenshin.ledger.Subledger;
import org.jspecify.annotations.Nullable;

/**
 * A line of a member's statement, in words.
 *
 * @param invoiceNo of the invoice that it is, or that it takes back; otherwise null
 */
record StatementRow(
        LocalDate postedOn,
        String name,
        String memo,
        @Nullable String invoiceNo,
        Yen owed,
        Yen balance) {
    /** Latest first. */
    static List<StatementRow> of(Statements.Statement statement, List<Subledger> books, ValueFormat words) {
        List<StatementRow> rows = new ArrayList<>();
        for (Statements.Line line : statement.lines()) {
            Entry entry = line.entry();
            Entry subject = undoneBy(entry, books).orElse(entry);
            rows.add(new StatementRow(
                    line.postedOn(),
                    nameOf(entry, books, words),
                    entry.memo(),
                    subject.kind() == EntryKind.INVOICE ? subject.id() : null,
                    entry.owed(),
                    line.balance()));
        }
        Collections.reverse(rows);
        return rows;
    }

    private static String nameOf(Entry entry, List<Subledger> books, ValueFormat words) {
        return undoneBy(entry, books)
                .map(undone -> words.text(
                        entry.kind() == EntryKind.WAIVER ? "standing.waived" : "standing.undone",
                        nameOf(undone, books, words)))
                .orElseGet(() -> EntryNames.of(entry, words));
    }

    private static Optional<Entry> undoneBy(Entry entry, List<Subledger> books) {
        return books.stream().flatMap(book -> book.undoneBy(entry).stream()).findFirst();
    }
}
