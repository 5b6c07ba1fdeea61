package kenshin.formats.table;

import java.util.List;
import kenshin.core.Message;
import org.jspecify.annotations.Nullable;

/** A row's cells as the file has them, and whether they could be told apart. */
@SuppressWarnings("ArrayRecordComponent")
record RawRow(long line, String[] cells, @Nullable Message damage, List<SheetCell> sheetCells) {
    /** Rejected rows are kept a chunk at a time, so these bound their memory. */
    private static final int MAX_CELL_CHARS = 1_000;

    private static final int CHARS_KEPT = 100;

    RawRow(long line, String[] cells, @Nullable Message damage) {
        this(line, cells, damage, List.of());
    }

    RawRow(long line, List<SheetCell> cells) {
        this(line, cells.stream().map(SheetCell::text).toArray(String[]::new), null, cells);
    }

    /** The cleaned text at a position, which is empty outside the row. */
    String text(int position) {
        String cell = position < 0 || position >= cells.length ? "" : CellText.trim(cells[position]);
        return cell.length() <= MAX_CELL_CHARS
                ? CellText.clean(cell)
                : Unreadable.ENDLESS
                        .cell(CellText.clean(cell.substring(0, CHARS_KEPT)))
                        .text();
    }

    /** What a sheet knows of a cell beyond its text. A text file knows nothing. */
    SheetCell inSheet(int position) {
        return position < 0 || position >= sheetCells.size() ? SheetCell.EMPTY : sheetCells.get(position);
    }

    boolean isBlankFrom(int position) {
        for (int at = position; at < cells.length; at++) {
            if (!CellText.trim(cells[at]).isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
