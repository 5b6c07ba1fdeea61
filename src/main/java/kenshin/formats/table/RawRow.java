package kenshin.formats.table;

import kenshin.core.Message;
import org.jspecify.annotations.Nullable;

/** A row's cells as the file has them, and whether they could be told apart. */
final class RawRow {
    private final long line;
    private final String[] cells;
    private final @Nullable Message damage;

    RawRow(long line, String[] cells, @Nullable Message damage) {
        this.line = line;
        this.cells = cells;
        this.damage = damage;
    }

    long line() {
        return line;
    }

    String[] cells() {
        return cells;
    }

    @Nullable
    Message damage() {
        return damage;
    }

    /** The cleaned text at a position, which is empty outside the row. */
    String text(int position) {
        return position < 0 || position >= cells.length ? "" : CellText.clean(cells[position]);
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
