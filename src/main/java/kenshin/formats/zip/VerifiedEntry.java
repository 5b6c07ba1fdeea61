package kenshin.formats.zip;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An entry's bytes, held to its declared size and, at their end, to its checksum. {@link ZipFile} checks neither. */
public final class VerifiedEntry extends CheckedInputStream {
    private final ZipEntry entry;
    private final Supplier<? extends RuntimeException> damaged;
    private long bytesRead;

    private VerifiedEntry(InputStream in, ZipEntry entry, Supplier<? extends RuntimeException> damaged) {
        super(in, new CRC32());
        this.entry = entry;
        this.damaged = damaged;
    }

    /** Takes what to throw, now or while reading, if the entry is damaged. */
    public static InputStream open(ZipFile zip, ZipEntry entry, Supplier<? extends RuntimeException> damaged) {
        try {
            return new VerifiedEntry(zip.getInputStream(entry), entry, damaged);
        } catch (ZipException | EOFException e) {
            throw damaged.get();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        try {
            int count = super.read(buffer, offset, length);
            bytesRead += Math.max(count, 0);
            boolean intact = count < 0
                    ? bytesRead == entry.getSize() && getChecksum().getValue() == entry.getCrc()
                    : bytesRead <= entry.getSize();
            if (!intact) {
                throw damaged.get();
            }
            return count;
        } catch (ZipException | EOFException e) {
            throw damaged.get();
        }
    }
}
