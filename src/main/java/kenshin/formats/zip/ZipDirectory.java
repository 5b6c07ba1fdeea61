package kenshin.formats.zip;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.apiguardian.api.API;

/** {@link java.util.zip.ZipFile} loads a zip's whole directory before it can count entries, so its size is read first. */
@API(status = INTERNAL)
public final class ZipDirectory {
    private static final int END_SIGNATURE = 0x06054b50;
    private static final int END_BYTES = 22;
    private static final int END_SIZE_AT = 12;
    private static final int LOCATOR_SIGNATURE = 0x07064b50;
    private static final int LOCATOR_BYTES = 20;
    private static final int LOCATOR_OFFSET_AT = 8;
    private static final int END64_BYTES = 56;
    private static final int END64_ENTRIES_AT = 32;
    private static final int END64_SIZE_AT = 40;

    private ZipDirectory() {}

    /** Whether any end record, plain or Zip64, declares a directory of more bytes, or more entries than those. */
    public static boolean exceeds(Path file, int maxBytes) throws IOException {
        try (FileChannel zip = FileChannel.open(file)) {
            int reach = LOCATOR_BYTES + END_BYTES + 0xFFFF;
            ByteBuffer tail = read(zip, Math.max(0, zip.size() - reach), reach);
            for (int end = tail.limit() - END_BYTES; end >= 0; end--) {
                if (tail.getInt(end) == END_SIGNATURE) {
                    // A size beyond the file's own is a mark for Zip64, or chance bytes; neither is loaded.
                    long size = Integer.toUnsignedLong(tail.getInt(end + END_SIZE_AT));
                    if ((size > maxBytes && size < zip.size()) || exceedsInZip64(zip, tail, end, maxBytes)) {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    private static boolean exceedsInZip64(FileChannel zip, ByteBuffer tail, int end, int maxBytes) throws IOException {
        int locator = end - LOCATOR_BYTES;
        if (locator < 0 || tail.getInt(locator) != LOCATOR_SIGNATURE) {
            return false;
        }
        long offset = tail.getLong(locator + LOCATOR_OFFSET_AT);
        if (offset < 0 || offset > zip.size() - END64_BYTES) {
            return false;
        }
        ByteBuffer end64 = read(zip, offset, END64_BYTES);
        return Long.compareUnsigned(end64.getLong(END64_SIZE_AT), maxBytes) > 0
                || Long.compareUnsigned(end64.getLong(END64_ENTRIES_AT), maxBytes) > 0;
    }

    private static ByteBuffer read(FileChannel zip, long offset, int length) throws IOException {
        return ByteBuffer.wrap(Channels.newInputStream(zip.position(offset)).readNBytes(length))
                .order(ByteOrder.LITTLE_ENDIAN);
    }
}
