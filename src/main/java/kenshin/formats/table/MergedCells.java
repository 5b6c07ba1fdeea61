package kenshin.formats.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a sheet's merged blocks down its rows. A block shows the value of its top left cell, and no other. */
final class MergedCells {
    private final List<Area> areas;
    private final @Nullable Block[] latest = new Block[WorkbookLimits.TABLE_COLUMNS];
    private int begun;
    private int line;

    record Block(Area area, SheetCell value) {}

    /** Takes the areas from the top down. */
    MergedCells(List<Area> areas) {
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
            Area area = areas.get(begun);
            Block block = new Block(area, area.top() == line ? row.at(area.left()) : SheetCell.EMPTY);
            for (int column = area.left(); column <= area.rightInTable(); column++) {
                Block above = latest[column];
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
    Block at(StoredRow row, int column) {
        Block block = column < latest.length ? latest[column] : null;
        return block != null && block.area().bottom() >= line
                ? block
                : new Block(new Area(line, column, line, column), row.at(column));
    }

    /** The cell's value if its block starts there, and empty if it is covered. */
    SheetCell own(StoredRow row, int column) {
        Block block = at(row, column);
        return block.area().top() == line && block.area().left() == column ? block.value() : SheetCell.EMPTY;
    }
}
