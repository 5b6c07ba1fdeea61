package kenshin.formats.table;

import kenshin.core.BadFileException;
import kenshin.core.Fault;

/** What a workbook may ask of memory and time. Each is a count, so a file is read or refused alike on any machine. */
final class WorkbookLimits {
    static final long MEGABYTE = 1 << 20;
    static final long FILE_MEGABYTES = 200;
    static final long UNPACKED_MEGABYTES = 2000;
    static final long TEXTS_MEGABYTES = 500;
    /** Of the styles, and of each list of sheets or parts. */
    static final long INDEX_MEGABYTES = 16;

    static final int EXPANSION = 200;
    static final int DIRECTORY_BYTES = 1 << 20;
    static final int SHEETS = 100;
    /** Excel's own. */
    static final int ROWS = 1 << 20;

    static final int COLUMNS = 1 << 14;
    /** The columns that a table can lie in. */
    static final int TABLE_COLUMNS = 1 << 10;

    static final int MERGES = 200_000;
    /** Excel stops at 65,490. */
    static final int STYLES = 100_000;

    static final int FORMATS = 2_000;
    /** Of a number format, and of a name in the XML. */
    static final int NAME_CHARS = 1_000;
    /** The XML parser remembers every different name that it has seen. */
    static final int NAMES = 2_000;
    /** Bounds any tag, comment or text, which the parser would hold whole. */
    static final int TOKEN_BYTES = 1 << 20;

    static final int DEPTH = 100;

    private WorkbookLimits() {}

    /** What a file of that size may unpack to. */
    static long unpackedBytes(long fileBytes) {
        return Math.min(UNPACKED_MEGABYTES * MEGABYTE, Math.max(INDEX_MEGABYTES * MEGABYTE, fileBytes * EXPANSION));
    }

    static BadFileException tooLarge() {
        return BadFileException.at(
                Fault.WHOLE_FILE, "table.workbook_too_large", FILE_MEGABYTES, UNPACKED_MEGABYTES, EXPANSION, SHEETS);
    }

    static BadFileException passed(String key, Object... limits) {
        return BadFileException.at(Fault.WHOLE_FILE, key, limits);
    }
}
