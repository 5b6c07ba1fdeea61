package kenshin.formats.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import kenshin.core.BadFileException;
import kenshin.core.Fault;

/**
 * Text in UTF-8, UTF-16 or Windows Japanese, without its byte-order mark. The whole file decides the encoding, since a
 * Japanese name may first appear on the last line, and no byte is ever replaced.
 */
public final class TextFiles {
    /** Not {@code Shift_JIS}, which lacks 髙, 﨑 and ㈱. */
    private static final Charset WINDOWS_JAPANESE = Charset.forName("windows-31j");

    private static final int HEAD_BYTES = 4096;
    private static final int BUFFER_SIZE = 1 << 16;
    private static final long VALID = 0;

    private TextFiles() {}

    /** Throws {@link BadFileException} if the bytes are text in none of the encodings. */
    public static String decode(byte[] bytes) {
        try (Reader reader = detect(() -> new ByteArrayInputStream(bytes)).read(new ByteArrayInputStream(bytes))) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As {@link #decode}, for a file of any size: it is checked once, and can then be read any number of times. */
    public static Encoding encodingOf(Path file) throws IOException {
        return detect(() -> Files.newInputStream(file));
    }

    private static Encoding detect(ByteSource source) throws IOException {
        byte[] head;
        try (InputStream in = source.open()) {
            head = in.readNBytes(HEAD_BYTES);
        }
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            throw BadFileException.at(Fault.WHOLE_FILE, "table.other_encoding");
        }
        if (start.startsWith("efbbbf")) {
            return verified(source, new Encoding(UTF_8, 3));
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return verified(source, new Encoding(start.startsWith("ff") ? UTF_16LE : UTF_16BE, 2));
        }
        if (looksLikeUtf16(head, 1) || looksLikeUtf16(head, 0)) {
            return verified(source, new Encoding(looksLikeUtf16(head, 1) ? UTF_16LE : UTF_16BE, 0));
        }
        return new Encoding(unmarked(source), 0);
    }

    /** ASCII in UTF-16 has a zero on one side of each pair of bytes. */
    private static boolean looksLikeUtf16(byte[] head, int zeroSide) {
        int asciiPairs = 0;
        for (int index = 0; index + 1 < head.length; index += 2) {
            if (head[index + zeroSide] == 0 && head[index + 1 - zeroSide] > 0) {
                asciiPairs++;
            }
        }
        return asciiPairs > 1 && asciiPairs * 8 > head.length;
    }

    private static Charset unmarked(ByteSource source) throws IOException {
        ByteSurvey survey;
        try (InputStream in = source.open()) {
            survey = ByteSurvey.of(in);
        }
        if (survey.isUtf8()) {
            boolean kana = survey.isUtf8ByAccident() && firstBadLine(source, WINDOWS_JAPANESE) == VALID;
            return kana ? WINDOWS_JAPANESE : UTF_8;
        }
        if (survey.hasJapaneseUtf8Line()) {
            throw BadFileException.at(survey.firstLineNotUtf8(), "table.mixed_encoding");
        }
        long badLine = firstBadLine(source, WINDOWS_JAPANESE);
        if (badLine != VALID) {
            throw BadFileException.at(Math.max(badLine, survey.firstLineNotUtf8()), "table.bad_encoding");
        }
        if (survey.lacksWindowsKanji()
                || (survey.mayBeEuc() && firstBadLine(source, Charset.forName("EUC-JP")) == VALID)) {
            throw BadFileException.at(survey.firstLineNotUtf8(), "table.other_encoding");
        }
        return WINDOWS_JAPANESE;
    }

    private static Encoding verified(ByteSource source, Encoding encoding) throws IOException {
        long badLine = firstBadLine(source, encoding.charset());
        if (badLine != VALID) {
            throw BadFileException.at(badLine, "table.bad_encoding");
        }
        return encoding;
    }

    private static long firstBadLine(ByteSource source, Charset charset) throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE);
        CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE);
        long line = 1;
        char previous = 0;
        try (InputStream in = source.open()) {
            boolean ended = false;
            while (!ended) {
                int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
                ended = count < 0;
                bytes.position(bytes.position() + Math.max(0, count));
                CoderResult result = decoder.decode(bytes.flip(), chars.clear(), ended);
                for (int index = 0; index < chars.position(); index++) {
                    char c = chars.get(index);
                    line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
                    previous = c;
                }
                if (result.isError()) {
                    return line;
                }
                bytes.compact();
            }
        }
        return VALID;
    }

    /** A file's character set, and the length of its byte-order mark. */
    public record Encoding(Charset charset, int markBytes) {
        public Reader read(InputStream in) throws IOException {
            in.skipNBytes(markBytes);
            return new InputStreamReader(in, charset.newDecoder());
        }
    }

    private interface ByteSource {
        InputStream open() throws IOException;
    }
}
