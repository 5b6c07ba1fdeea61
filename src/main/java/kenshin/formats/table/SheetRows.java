package kenshin.formats.table;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet, as its user sees them. A row's line is its number in the spreadsheet. */
final class SheetRows implements RowSource {
    private final Workbook.Sheet sheet;
    private final StoredRows stored;
    private final MergedCells merges;
    private final boolean serialDates;
    private final Runnable onClose;
    private @Nullable SheetHeadings headings;
    private @Nullable HeaderMatch header;
    private @Nullable MergedRecords records;
    private @Nullable OutOfSight outOfSight;

    SheetRows(Workbook.Sheet sheet, StoredRows stored, MergedCells merges, boolean serialDates, Runnable onClose) {
        this.sheet = sheet;
        this.stored = stored;
        this.merges = merges;
        this.serialDates = serialDates;
        this.onClose = onClose;
    }

    @Override
    public @Nullable RawRow next() {
        StoredRow row = stored.next();
        if (row == null) {
            if (outOfSight != null) {
                outOfSight.end();
            }
            return null;
        }
        merges.enter(row);
        if (header == null) {
            headings = new SheetHeadings(row, stored, merges);
            return headings.row().raw();
        }
        StoredRow record = records == null ? row : records.resolve(row);
        if (outOfSight != null) {
            outOfSight.see(record);
        }
        return record.raw();
    }

    @Override
    public void expect(HeaderMatch found) {
        if (found.columns().stream().anyMatch(column -> found.position(column) >= WorkbookLimits.TABLE_COLUMNS)) {
            throw BadFileException.at(found.line(), "workbook.too_far_right", WorkbookLimits.TABLE_COLUMNS);
        }
        header = found;
        records = merges.isEmpty() ? null : new MergedRecords(merges, found, requireNonNull(headings));
    }

    @Override
    public void warnTo(Consumer<Fault> listener) {
        outOfSight = new OutOfSight(requireNonNull(header), listener);
        outOfSight.begin(sheet, stored::hidesColumn);
    }

    @Override
    public boolean hasSerialDates() {
        return serialDates;
    }

    @Override
    public void close() {
        stored.close();
        onClose.run();
    }
}
