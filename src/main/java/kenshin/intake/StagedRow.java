package kenshin.intake;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import kenshin.store.Sorter;
import org.apache.commons.io.function.Uncheck;

/** A row between its load and its admission. A chunk of them is stored as one value. */
@SuppressWarnings("ArrayRecordComponent")
record StagedRow(long id, long line, String subject, long epochDay, byte[] json) implements Sorter.Spillable {
    static final Comparator<StagedRow> BY_KEY = Comparator.comparing(StagedRow::subject)
            .thenComparingLong(StagedRow::epochDay)
            .thenComparingLong(StagedRow::id);

    static byte[] pack(List<StagedRow> rows) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutput out = new DataOutputStream(bytes);
        rows.forEach(row -> Uncheck.run(() -> row.writeTo(out)));
        return bytes.toByteArray();
    }

    static void unpack(byte[] packed, Consumer<StagedRow> action) {
        ByteArrayInputStream bytes = new ByteArrayInputStream(packed);
        DataInput in = new DataInputStream(bytes);
        while (bytes.available() > 0) {
            action.accept(Uncheck.get(() -> read(in)));
        }
    }

    static StagedRow read(DataInput in) throws IOException {
        StagedRow row =
                new StagedRow(in.readLong(), in.readLong(), in.readUTF(), in.readLong(), new byte[in.readInt()]);
        in.readFully(row.json);
        return row;
    }

    @Override
    public void writeTo(DataOutput out) throws IOException {
        out.writeLong(id);
        out.writeLong(line);
        out.writeUTF(subject);
        out.writeLong(epochDay);
        out.writeInt(json.length);
        out.write(json);
    }
}
