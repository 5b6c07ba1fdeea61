package kenshin.formats.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
        String[] texts = new String[cells.size()];
        Map<Integer, BigDecimal> numbers = new HashMap<>();
        for (int column = 0; column < texts.length; column++) {
            SheetCell cell = cells.get(column);
            texts[column] = cell.text();
            if (cell.number() != null) {
                numbers.put(column, cell.number());
            }
        }
        return new RawRow(line, texts, null, numbers);
    }
}
