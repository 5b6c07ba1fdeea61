package kenshin.formats.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a sheet's merged blocks down its rows. A block shows the value of its top left cell, and no other. */
final class MergedCells {
    private final List<CellRange> areas;
    private final @Nullable MergedBlock[] latest = new MergedBlock[WorkbookLimits.TABLE_COLUMNS];
    private int begun;
    private int line;

    record MergedBlock(CellRange area, SheetCell value) {}

    /** Takes the areas from the top down. */
    MergedCells(List<CellRange> areas) {
        this.areas = areas;
    }

    boolean isEmpty() {
        return areas.isEmpty();
    }

    /** Moves down to this row. */
    void enter(StoredRow row) {
        if (row.line() <= line && !isEmpty()) {
            throw XmlPart.damaged();
        }
        line = row.line();
        for (; begun < areas.size() && areas.get(begun).top() <= line; begun++) {
            CellRange area = areas.get(begun);
            MergedBlock block = new MergedBlock(area, area.top() == line ? row.at(area.left()) : SheetCell.EMPTY);
            for (int column = area.left(); column <= area.rightInTable(); column++) {
                MergedBlock above = latest[column];
                if (above != null
                        && above.area().bottom() >= area.top()
                        && !above.area().equals(area)) {
                    throw XmlPart.damaged();
                }
                latest[column] = block;
            }
        }
    }

    /** The block that a cell of the row just entered is in. A cell that is not merged is a block of its own. */
    MergedBlock at(StoredRow row, int column) {
        MergedBlock block = column < latest.length ? latest[column] : null;
        return block != null && block.area().bottom() >= line
                ? block
                : new MergedBlock(new CellRange(line, column, line, column), row.at(column));
    }

    /** The cell's value if its block starts there, and empty if it is covered. */
    SheetCell own(StoredRow row, int column) {
        MergedBlock block = at(row, column);
        return block.area().top() == line && block.area().left() == column ? block.value() : SheetCell.EMPTY;
    }
}
