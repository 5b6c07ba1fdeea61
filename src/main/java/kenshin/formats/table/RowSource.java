package kenshin.formats.table;

import java.util.function.Consumer;
import kenshin.core.Fault;
import org.jspecify.annotations.Nullable;

/** The rows of a text or of a sheet, in order. */
interface RowSource extends AutoCloseable {
    int MAX_ROW_CHARS = 65_536;

    /** The next row, which may be blank, or null at the end. */
    @Nullable
    RawRow next();

    /** Says what the rows from here on should look like. */
    default void expect(HeaderMatch header) {}

    /** Says who hears of what is worth a look in the rows from here on. It comes after {@link #expect}, or never. */
    default void warnTo(Consumer<Fault> listener) {}

    /** Whether 0,5 could mean a half here. */
    default boolean hasDecimalComma() {
        return false;
    }

    /** Whether a bare number in a date column counts days from 1900. */
    default boolean hasSerialDates() {
        return true;
    }

    @Override
    void close();
}
