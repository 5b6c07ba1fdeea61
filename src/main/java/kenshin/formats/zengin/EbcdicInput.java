package kenshin.formats.zengin;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** An EBCDIC file (コード区分 1, IBM 930 kana) as the bytes of its JIS twin. Both have one byte to a character. */
final class EbcdicInput extends InputStream {
    /** The digit 1, with which a header starts. */
    private static final int HEADER_KIND = 0xF1;

    private static final byte[] TO_JIS = new byte[256];

    static {
        Charset ebcdic = Charset.forName("x-IBM930");
        Charset jis = Charset.forName("windows-31j");
        for (int code = 0; code < TO_JIS.length; code++) {
            byte[] converted = new String(new byte[] {(byte) code}, ebcdic).getBytes(jis);
            TO_JIS[code] = converted.length == 1 ? converted[0] : (byte) '?';
        }
        // A host ends a line with NL or LF. A program that fetches the file may add a PC's line ends and end mark.
        TO_JIS[0x15] = '\n';
        TO_JIS[0x25] = '\n';
        TO_JIS['\n'] = '\n';
        TO_JIS[0x1A] = 0x1A;
    }

    private final InputStream in;

    private EbcdicInput(InputStream in) {
        this.in = in;
    }

    /** Goes by the first byte, since a program that converts a file leaves its コード区分 as it was. */
    static InputStream open(Path file) throws IOException {
        boolean ebcdic;
        try (InputStream start = Files.newInputStream(file)) {
            ebcdic = start.read() == HEADER_KIND;
        }
        return ebcdic ? new EbcdicInput(Files.newInputStream(file)) : Files.newInputStream(file);
    }

    @Override
    public int read() throws IOException {
        int code = in.read();
        return code < 0 ? code : Byte.toUnsignedInt(TO_JIS[code]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = in.read(bytes, offset, length);
        for (int index = offset; index < offset + count; index++) {
            bytes[index] = TO_JIS[Byte.toUnsignedInt(bytes[index])];
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
