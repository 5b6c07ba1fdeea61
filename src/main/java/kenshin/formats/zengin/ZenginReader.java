package kenshin.formats.zengin;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import kenshin.core.RecordReader;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/**
 * Reads a request, or a result in the standard form: a header, its debits and its trailer, for each group. Every fault
 * is the whole file's, so nothing may be acted on before {@link #next} has returned null.
 */
public final class ZenginReader implements RecordReader<ZenginRecord> {
    private final RecordSequence records;
    private Trailer sum = Trailer.EMPTY;

    ZenginReader(InputStream in) {
        this.records = new RecordSequence(in);
    }

    public static ZenginReader open(Path file) {
        return new ZenginReader(Uncheck.get(() -> Files.newInputStream(file)));
    }

    @Override
    public @Nullable ZenginRecord next() {
        RecordBytes record = records.next();
        if (record == null) {
            return null;
        }
        if (record.kind() == Header.KIND) {
            sum = Trailer.EMPTY;
            return Header.parse(record);
        }
        if (record.kind() == Trailer.KIND) {
            return Trailer.parse(record, sum);
        }
        Debit debit = Debit.parse(record);
        sum = sum.plus(debit);
        return debit;
    }

    /** The record's number in the file, end records included. */
    @Override
    public long line() {
        return records.line();
    }

    @Override
    public void close() {
        records.close();
    }
}
