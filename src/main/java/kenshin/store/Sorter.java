package kenshin.store;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Sorts any number of records in bounded memory. Add them all, from one thread, and then take them in order. */
public final class Sorter<T extends Sorter.Spillable> implements AutoCloseable {
    private static final int RECORDS_IN_MEMORY = 50_000;
    private static final int BUFFER_BYTES = 1 << 15;

    private final Comparator<? super T> order;
    private final Reader<T> reader;
    private final int capacity;
    private final List<T> unspilled = new ArrayList<>();
    private final List<SeekableByteChannel> files = new ArrayList<>();
    private final PriorityQueue<SortedSequence> sources;
    private boolean merging;

    /** A record that can wait on disk. */
    public interface Spillable {
        void writeTo(DataOutput out) throws IOException;
    }

    /** The reverse of {@link Spillable#writeTo}. */
    @FunctionalInterface
    public interface Reader<T> {
        T read(DataInput in) throws IOException;
    }

    public Sorter(Comparator<? super T> order, Reader<T> reader) {
        this(order, reader, RECORDS_IN_MEMORY);
    }

    public Sorter(Comparator<? super T> order, Reader<T> reader, int capacity) {
        this.order = order;
        this.reader = reader;
        this.capacity = capacity;
        this.sources = new PriorityQueue<>((one, other) -> order.compare(one.head, other.head));
    }

    public void add(T item) {
        unspilled.add(item);
        if (unspilled.size() == capacity) {
            spill();
        }
    }

    public long added() {
        return (long) files.size() * capacity + unspilled.size();
    }

    /** The least record that has not been taken; null if there is none. */
    public @Nullable T peek() {
        if (!merging && !unspilled.isEmpty()) {
            unspilled.sort(order);
            sources.add(new SortedSequence(unspilled.iterator()));
        }
        merging = true;
        SortedSequence least = sources.peek();
        return least == null ? null : least.head;
    }

    public List<T> takeWhile(Predicate<T> test) {
        List<T> taken = new ArrayList<>(2);
        takeWhile(test, taken::add);
        return taken;
    }

    public void takeWhile(Predicate<T> test, Consumer<T> action) {
        for (T next = peek(); next != null && test.test(next); next = peek()) {
            SortedSequence source = sources.remove();
            if (source.rest.hasNext()) {
                source.head = source.rest.next();
                sources.add(source);
            }
            action.accept(next);
        }
    }

    public void takeAll(Consumer<T> action) {
        takeWhile(item -> true, action);
    }

    @Override
    public void close() {
        files.forEach(file -> Uncheck.run(file::close));
    }

    private void spill() {
        unspilled.sort(order);
        try {
            // On Unix the file loses its name at once, so a run that is killed leaves nothing behind.
            SeekableByteChannel file =
                    Files.newByteChannel(Files.createTempFile("kenshin-sort-", ""), READ, WRITE, DELETE_ON_CLOSE);
            files.add(file);
            DataOutputStream out =
                    new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file), BUFFER_BYTES));
            for (T item : unspilled) {
                item.writeTo(out);
            }
            out.flush();
            DataInput in = new DataInputStream(
                    new BufferedInputStream(Channels.newInputStream(file.position(0)), BUFFER_BYTES));
            sources.add(new SortedSequence(Stream.generate(() -> Uncheck.apply(reader::read, in))
                    .limit(capacity)
                    .iterator()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        unspilled.clear();
    }

    /** A sorted sequence that is not empty. */
    private final class SortedSequence {
        private final Iterator<T> rest;
        private T head;

        SortedSequence(Iterator<T> records) {
            this.head = records.next();
            this.rest = records;
        }
    }
}
