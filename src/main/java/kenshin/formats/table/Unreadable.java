package kenshin.formats.table;

import java.util.Arrays;
import java.util.Optional;

/**
 * Why a cell has no value that can be relied on. The mark stands in the cell's text, so a row that is handed
 * back is stopped again until someone has put a value in its place.
 */
enum Unreadable {
    UNCALCULATED("#UNCALCULATED!", "table.uncalculated"),
    /** An amount that is merged over several records could be each one's, or their sum. */
    SHARED("#SHARED!", "workbook.merged_amount"),
    /** Merged with the cell to its left. */
    MERGED("#MERGED!", "workbook.merged_across"),
    /** Under a merged heading, with a value beyond the heading's first column. */
    SPLIT("#SPLIT!", "workbook.split_under_heading"),
    /** Longer than any column takes, in a sheet or in a text. */
    ENDLESS("#TOOLONG!", "table.endless_cell");

    private final String mark;
    private final String messageKey;

    Unreadable(String mark, String messageKey) {
        this.mark = mark;
        this.messageKey = messageKey;
    }

    static Optional<Unreadable> markedIn(String text) {
        return Arrays.stream(values())
                .filter(cause -> text.startsWith(cause.mark))
                .findFirst();
    }

    /** The mark, and after it what the sheet had. */
    SheetCell cell(String found) {
        return SheetCell.of((mark + " " + found).strip());
    }

    String messageKey() {
        return messageKey;
    }
}
