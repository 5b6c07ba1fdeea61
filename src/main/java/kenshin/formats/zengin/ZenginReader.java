package kenshin.formats.zengin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import kenshin.core.RecordReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads a request or a result: a header, its debits and its trailer, for each group. Every fault is the whole file's,
 * so nothing may be acted on before {@link #next} has returned null.
 */
public final class ZenginReader implements RecordReader<ZenginRecord> {
    /** Where in the file the reader is, and the kinds of record that may come next. */
    private enum Place {
        START("1"),
        IN_GROUP("2, 8"),
        AFTER_TRAILER("1, 9"),
        AFTER_END("1");

        private final String nextKinds;

        Place(String nextKinds) {
            this.nextKinds = nextKinds;
        }
    }

    private final InputStream in;
    private final RecordSplitter records;
    private Place place = Place.START;
    private Trailer sum = Trailer.EMPTY;

    ZenginReader(InputStream in) {
        this.in = in;
        this.records = new RecordSplitter(in);
    }

    public static ZenginReader open(Path file) {
        try {
            return new ZenginReader(Files.newInputStream(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public @Nullable ZenginRecord next() {
        RecordBytes record = read();
        if (record != null && record.kind() == ZenginWriter.END_KIND && place == Place.AFTER_TRAILER) {
            place = Place.AFTER_END;
            record = read();
        }
        if (record != null) {
            return parse(record);
        }
        return switch (place) {
            case AFTER_END -> null;
            case START -> throw BadFileException.at(Fault.WHOLE_FILE, "zengin.empty");
            case IN_GROUP, AFTER_TRAILER -> throw BadFileException.at(line(), "zengin.cut_after_record", line());
        };
    }

    /** The record's number in the file, end records included. */
    @Override
    public long line() {
        return records.count();
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ZenginRecord parse(RecordBytes record) {
        boolean inGroup = place == Place.IN_GROUP;
        if (inGroup && record.kind() == Debit.KIND) {
            if (sum.count() == ZenginWriter.MAX_RECORDS) {
                throw record.fault("zengin.too_many_records", ZenginWriter.MAX_RECORDS);
            }
            Debit debit = Debit.parse(record);
            sum = sum.plus(debit);
            return debit;
        }
        if (inGroup && record.kind() == Trailer.KIND) {
            place = Place.AFTER_TRAILER;
            return Trailer.parse(record, sum);
        }
        if (!inGroup && record.kind() == Header.KIND) {
            place = Place.IN_GROUP;
            sum = Trailer.EMPTY;
            return Header.parse(record);
        }
        throw record.fault("zengin.out_of_order", place.nextKinds);
    }

    private @Nullable RecordBytes read() {
        try {
            return records.next();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
