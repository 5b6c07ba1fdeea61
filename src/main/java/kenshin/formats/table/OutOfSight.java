package kenshin.formats.table;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import kenshin.core.Fault;

/** Warns of what is read from a sheet although its user does not see it. */
final class OutOfSight {
    private final HeaderMatch header;
    private final Consumer<Fault> listener;

    private int hiddenRows;
    private int firstHidden;
    private int lastHidden;

    OutOfSight(HeaderMatch header, Consumer<Fault> listener) {
        this.header = header;
        this.listener = listener;
    }

    void begin(Workbook.Sheet sheet, IntPredicate hidesColumn) {
        if (sheet.hidden()) {
            listener.accept(Fault.at(Fault.WHOLE_FILE, "workbook.hidden_sheet", sheet.name()));
        }
        List<String> hidden = header.columns().stream()
                .sorted(Comparator.comparingInt(header::position))
                .filter(column -> hidesColumn.test(header.position(column)))
                .map(header::label)
                .toList();
        if (!hidden.isEmpty()) {
            listener.accept(Fault.at(header.line(), "workbook.hidden_columns", String.join(", ", hidden)));
        }
    }

    void see(StoredRow row) {
        if (row.hidden() && !row.cells().stream().allMatch(SheetCell::isBlank)) {
            firstHidden = hiddenRows++ == 0 ? row.line() : firstHidden;
            lastHidden = row.line();
        }
    }

    /** A filter can hide thousands of rows, so they are told of once. */
    void end() {
        if (hiddenRows > 0) {
            listener.accept(Fault.at(firstHidden, "workbook.hidden_rows", hiddenRows, firstHidden, lastHidden));
            hiddenRows = 0;
        }
    }
}
