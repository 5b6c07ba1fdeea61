package kenshin.intake;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import kenshin.core.BadRowException;
import kenshin.core.RecordReader;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.listener.SkipListener;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.ItemStreamReader;

/** Numbers a file's records for a chunk step, resumes by that number, and stores the rows that the step skips. */
final class RowReader<T> implements ItemStreamReader<InputRow<T>>, SkipListener<InputRow<T>, InputRow<T>> {

    private final Arrival arrival;
    private final RowLoader<T> loader;
    private final InputFiles register;
    private final Rejections rejections;
    private final List<Rejection> skipped = new ArrayList<>();
    private @Nullable RecordReader<T> records;
    private long position;
    private long reported;

    RowReader(Arrival arrival, RowLoader<T> loader, InputFiles register, Rejections rejections) {
        this.arrival = arrival;
        this.loader = loader;
        this.register = register;
        this.rejections = rejections;
    }

    @Override
    public void open(ExecutionContext context) {
        register.requireUnchanged(arrival.path());
        records = loader.open(arrival);
        records.warnTo(arrival::warn);
        // The position is kept with the file, since the next attempt may bring other files and so be another job.
        for (long committed = register.records(arrival.fileId()); position < committed; position++) {
            try {
                records.next();
            } catch (BadRowException storedBefore) {
                // Its rejection was committed with its chunk.
            }
        }
    }

    @Override
    public @Nullable InputRow<T> read() {
        RecordReader<T> source = requireNonNull(records);
        T value = source.next();
        return value == null ? null : new InputRow<>(nextId(), source.line(), value);
    }

    @Override
    public void onSkipInRead(Throwable failure) {
        BadRowException bad = (BadRowException) failure;
        skipped.add(new Rejection(nextId(), RejectionReason.UNREADABLE_ROW, bad.fault(), bad.cells()));
    }

    /** Called inside the chunk's transaction, so rows, rejections and position commit together. */
    @Override
    public void update(ExecutionContext context) {
        rejections.add(arrival, skipped);
        skipped.clear();
        register.setRecords(arrival.fileId(), position);

        arrival.run().progress().advance(position - reported);
        reported = position;
    }

    @Override
    public void close() {
        if (records != null) {
            records.close();
        }
    }

    private long nextId() {
        return RowIds.of(arrival.fileId(), ++position);
    }
}
