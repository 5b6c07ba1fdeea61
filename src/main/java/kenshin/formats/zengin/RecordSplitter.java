package kenshin.formats.zengin;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import kenshin.core.BadFileException;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into records of one length, with or without line ends between them. */
final class RecordSplitter {
    private static final byte END_OF_FILE_MARK = 0x1A;

    private final BufferedInputStream in;
    private final int recordLength;
    private long count;
    private boolean atLineStart = true;

    RecordSplitter(InputStream in, int recordLength) {
        this.recordLength = recordLength;
        this.in = new BufferedInputStream(in, 1 << 16);
    }

    long count() {
        return count;
    }

    @Nullable
    RecordBytes next() throws IOException {
        byte[] bytes = new byte[recordLength];
        int length = in.readNBytes(bytes, 0, bytes.length);
        if (length < bytes.length && isOnlyFileEnding(bytes, length)) {
            return null;
        }
        count++;
        requireShiftJis(bytes, length);
        requireWholeRecord(bytes, length);
        boolean carriageReturn = skip('\r');
        atLineStart = skip('\n') || carriageReturn;
        return new RecordBytes(bytes, count);
    }

    private static boolean isOnlyFileEnding(byte[] bytes, int length) {
        for (int index = 0; index < length; index++) {
            if (!isLineEnd(bytes[index]) && bytes[index] != END_OF_FILE_MARK) {
                return false;
            }
        }
        return true;
    }

    /** UTF-8's byte order mark and its half-width kana all start with a pair that Shift_JIS leaves unassigned. */
    private void requireShiftJis(byte[] bytes, int length) {
        boolean unicode = count == 1 && Byte.toUnsignedInt(bytes[0]) >= 0xFE;
        for (int index = 0; index + 1 < length; index++) {
            if (bytes[index] == (byte) 0xEF) {
                int second = Byte.toUnsignedInt(bytes[index + 1]);
                unicode |= second >= 0xBB && second <= 0xBF;
            }
        }
        if (unicode) {
            throw BadFileException.at(count, "zengin.saved_as_unicode", count);
        }
    }

    private void requireWholeRecord(byte[] bytes, int length) {
        for (int index = 0; index < length; index++) {
            if (isLineEnd(bytes[index])) {
                // With no line end before them, these bytes are the overhang of the record before.
                long record = atLineStart ? count : count - 1;
                int found = atLineStart ? index : recordLength + index;
                throw isOfDirectDebit()
                        ? BadFileException.at(record, "zengin.wrong_length", record, found)
                        : BadFileException.at(record, "transfer.wrong_length", record, found);
            }
        }
        if (length < bytes.length) {
            throw isOfDirectDebit()
                    ? BadFileException.at(count, "zengin.cut_in_record", count, length)
                    : BadFileException.at(count, "transfer.cut_in_record", count, length);
        }
    }

    private boolean isOfDirectDebit() {
        return recordLength == RecordBytes.LENGTH;
    }

    private boolean skip(char expected) throws IOException {
        in.mark(1);
        if (in.read() == expected) {
            return true;
        }
        in.reset();
        return false;
    }

    private static boolean isLineEnd(byte value) {
        return value == '\r' || value == '\n';
    }
}
