package kenshin.core;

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

    @Override
    void close();
}
