package kenshin.core;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A file's records, one at a time, in memory that does not grow with the file. */
public interface RecordReader<T> extends AutoCloseable {
    /**
     * The next record, or null at the end.
     *
     * @throws BadRowException if this record is unreadable; the next call goes on after it
     * @throws BadFileException if nothing more can be trusted
     */
    @Nullable
    T next();

    /** The line on which the record that was last returned starts. */
    long line();

    /** From here on, the listener hears of whatever is worth a look but stops nothing. Call it before {@link #next}. */
    @API(status = INTERNAL)
    default void warnTo(Consumer<Fault> listener) {}

    @Override
    void close();
}
