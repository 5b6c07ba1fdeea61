package kenshin.formats.zengin;

import java.io.InputStream;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** A file's headers, debits and trailers, which must stand in that order and be followed by an end record. */
final class RecordSequence {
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
    private int debitsInGroup;

    RecordSequence(InputStream in) {
        this(in, RecordBytes.LENGTH);
    }

    RecordSequence(InputStream in, int recordLength) {
        this.in = in;
        this.records = new RecordSplitter(in, recordLength);
    }

    @Nullable
    RecordBytes next() {
        RecordBytes record = read();
        if (record != null && record.kind() == ZenginWriter.END_KIND && place == Place.AFTER_TRAILER) {
            place = Place.AFTER_END;
            record = read();
        }
        if (record != null) {
            advanceTo(record);
            return record;
        }
        return switch (place) {
            case AFTER_END -> null;
            case START -> throw BadFileException.at(Fault.WHOLE_FILE, "zengin.empty");
            case IN_GROUP, AFTER_TRAILER -> throw BadFileException.at(line(), "zengin.cut_after_record", line());
        };
    }

    /** The record's number in the file, end records included. */
    long line() {
        return records.count();
    }

    void close() {
        Uncheck.run(in::close);
    }

    private void advanceTo(RecordBytes record) {
        boolean inGroup = place == Place.IN_GROUP;
        if (inGroup && record.kind() == Debit.KIND) {
            if (++debitsInGroup > ZenginWriter.MAX_RECORDS) {
                throw record.fault("zengin.too_many_records", ZenginWriter.MAX_RECORDS);
            }
        } else if (inGroup && record.kind() == Trailer.KIND) {
            place = Place.AFTER_TRAILER;
        } else if (!inGroup && record.kind() == Header.KIND) {
            place = Place.IN_GROUP;
            debitsInGroup = 0;
        } else {
            throw record.fault("zengin.out_of_order", place.nextKinds);
        }
    }

    private @Nullable RecordBytes read() {
        return Uncheck.get(records::next);
    }
}
