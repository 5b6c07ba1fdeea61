package kenshin.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.HexFormat;
import org.apiguardian.api.API;

/** Keeps names that are made from other names within what a file system takes. A Japanese character is three bytes. */
@API(status = INTERNAL)
public final class FileNames {
    /** Linux's limit. Windows counts characters instead, so what fits here fits there. */
    private static final int MAX_BYTES = 255;

    /** Short enough for Excel, which opens no path of more than 218 characters. */
    private static final int SHORTENED_BYTES = 120;

    private static final int HASH_BYTES = 8;

    private FileNames() {}

    public static boolean fits(String name) {
        return name.getBytes(UTF_8).length <= MAX_BYTES;
    }

    /** The start of a name, in whole characters, with ample room to add to it. */
    public static String startOf(String name) {
        CharBuffer rest = CharBuffer.wrap(name);
        UTF_8.newEncoder().encode(rest, ByteBuffer.allocate(SHORTENED_BYTES), true);
        return name.substring(0, rest.position());
    }

    /** Hidden, and never the same for two names. */
    static String draftOf(String name) {
        String draft = "." + name + ".tmp";
        if (fits(draft)) {
            return draft;
        }
        byte[] hash = SafeFiles.newSha256().digest(name.getBytes(UTF_8));
        return "." + startOf(name) + "-" + HexFormat.of().formatHex(hash, 0, HASH_BYTES) + ".tmp";
    }
}
