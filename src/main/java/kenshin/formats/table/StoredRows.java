package kenshin.formats.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import kenshin.core.BadFileException;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet as the file stores them. A cell that has only a format costs nothing, wherever it is. */
final class StoredRows implements AutoCloseable {
    private final XmlPart part;
    private final CellReader reader;
    private final BitSet hiddenColumns = new BitSet();
    private long charsLeft;
    private int count;
    private int line;
    private @Nullable StoredRow ahead;

    /** A shared text is stored once but costs its length in every cell, so the characters have a limit of their own. */
    StoredRows(XmlPart part, CellReader reader, long maxChars) {
        this.part = part;
        this.reader = reader;
        this.charsLeft = maxChars;
    }

    @Nullable
    StoredRow next() {
        StoredRow row = peek();
        ahead = null;
        return row;
    }

    @Nullable
    StoredRow peek() {
        try {
            ahead = ahead == null ? read() : ahead;
            return ahead;
        } catch (NumberFormatException | ArithmeticException e) {
            throw XmlPart.damaged();
        }
    }

    /** Known from the first row on. */
    boolean hidesColumn(int column) {
        return hiddenColumns.get(column);
    }

    @Override
    public void close() {
        part.close();
    }

    private @Nullable StoredRow read() {
        for (String name = part.nextIn("sheetData"); name != null; name = part.nextIn("sheetData")) {
            if (name.equals("row")) {
                if (++count > WorkbookLimits.ROWS) {
                    throw BadFileException.at(line, "table.too_many_rows", WorkbookLimits.ROWS);
                }
                line = part.attribute("r").isEmpty() ? line + 1 : Integer.parseInt(part.attribute("r"));
                return new StoredRow(line, isHidden("ht"), cells());
            }
            if (name.equals("col") && isHidden("width")) {
                int first = Math.max(1, Integer.parseInt(part.attribute("min")));
                int last = Math.min(WorkbookLimits.TABLE_COLUMNS, Integer.parseInt(part.attribute("max")));
                hiddenColumns.set(first - 1, Math.max(first - 1, last));
            }
        }
        part.skip("");
        return null;
    }

    private boolean isHidden(String size) {
        return part.isSet("hidden") || part.attribute(size).equals("0");
    }

    private List<SheetCell> cells() {
        List<SheetCell> cells = new ArrayList<>();
        int chars = 0;
        int column = -1;
        for (String name = part.nextIn("row"); name != null; name = part.nextIn("row")) {
            if (name.equals("c")) {
                column = columnAfter(column);
                SheetCell cell = reader.read(part);
                if (!cell.text().isEmpty()) {
                    // Values to the right of where a table can lie are closed up.
                    int place = Math.min(column, Math.max(WorkbookLimits.TABLE_COLUMNS, cells.size()));
                    StoredRow.put(cells, place, cell);
                }
                chars += cell.text().length();
                if (chars > RowSource.MAX_ROW_CHARS) {
                    throw BadFileException.at(line, "table.row_too_long", RowSource.MAX_ROW_CHARS);
                }
            }
        }
        charsLeft -= chars;
        if (charsLeft < 0) {
            throw WorkbookLimits.tooLarge();
        }
        reader.markArrayResults(line, cells);
        return cells;
    }

    private int columnAfter(int previous) {
        int stated = CellRange.columnOf(part.attribute("r"));
        int column = stated < 0 ? previous + 1 : stated;
        if (column <= previous || column >= WorkbookLimits.COLUMNS) {
            throw XmlPart.damaged();
        }
        return column;
    }
}
