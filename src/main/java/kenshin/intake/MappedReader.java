package kenshin.intake;

import java.util.function.Consumer;
import java.util.function.Function;
import kenshin.core.Fault;
import kenshin.core.RecordReader;
import org.jspecify.annotations.Nullable;

/** Another reader's records, each turned into something else. */
record MappedReader<S, T>(RecordReader<S> source, Function<S, T> mapping) implements RecordReader<T> {
    @Override
    public @Nullable T next() {
        S value = source.next();
        return value == null ? null : mapping.apply(value);
    }

    @Override
    public long line() {
        return source.line();
    }

    @Override
    public void warnTo(Consumer<Fault> listener) {
        source.warnTo(listener);
    }

    @Override
    public void close() {
        source.close();
    }
}
