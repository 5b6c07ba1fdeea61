package kenshin.formats.csv;

import java.util.List;
import java.util.function.Consumer;
import kenshin.core.BadFileException;
import kenshin.core.BadRowException;
import kenshin.core.Fault;
import kenshin.core.RecordReader;
import org.jspecify.annotations.Nullable;

/** A reader whose first bad row refuses the file. */
record AllOrNothing<T>(RecordReader<T> rows) implements RecordReader<T> {
    @Override
    public @Nullable T next() {
        try {
            return rows.next();
        } catch (BadRowException e) {
            throw new BadFileException(List.of(e.fault()));
        }
    }

    @Override
    public long line() {
        return rows.line();
    }

    @Override
    public void warnTo(Consumer<Fault> listener) {
        rows.warnTo(listener);
    }

    @Override
    public void close() {
        rows.close();
    }
}
