package kenshin.formats.table;

import java.util.List;

/** A row of a sheet, up to its last cell with a value. Its line is its number in the spreadsheet. */
record StoredRow(int line, boolean hidden, List<SheetCell> cells) {
    static void put(List<SheetCell> cells, int column, SheetCell cell) {
        while (cells.size() <= column) {
            cells.add(SheetCell.EMPTY);
        }
        cells.set(column, cell);
    }

    SheetCell at(int column) {
        return column < cells.size() ? cells.get(column) : SheetCell.EMPTY;
    }

    RawRow raw() {
        return new RawRow(line, cells);
    }
}
