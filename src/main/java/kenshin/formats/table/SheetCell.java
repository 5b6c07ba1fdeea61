package kenshin.formats.table;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a sheet.
 *
 * @param text what it shows, but with all of its decimals
 * @param number what it holds, if its format makes the text anything but that number
 * @param hidden what its format rounds off, or zero
 */
record SheetCell(String text, @Nullable BigDecimal number, BigDecimal hidden) {
    static final SheetCell EMPTY = of("");

    static SheetCell of(String text) {
        return new SheetCell(text, null, BigDecimal.ZERO);
    }

    boolean isBlank() {
        return CellText.trim(text).isEmpty();
    }
}
