package kenshin.intake;

import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A record's id is its file's id and its position there, so that reading it again after a crash gives the same id. */
public final class RowIds {
    /** For SQL: {@code row_id / PER_FILE} is the file's id. */
    public static final long PER_FILE = 1L << 32;

    private static final Pattern SHOWN = Pattern.compile("(?i)H([0-9]{1,9})-([0-9]{1,9})");

    private RowIds() {}

    public static long of(int fileId, long position) {
        return fileId * PER_FILE + position;
    }

    public static int fileOf(long rowId) {
        return Math.toIntExact(rowId / PER_FILE);
    }

    /** As an operator names a hold: {@code H12-345}. */
    public static String show(long rowId) {
        return "H" + fileOf(rowId) + "-" + rowId % PER_FILE;
    }

    public static OptionalLong parse(String shown) {
        Matcher parts = SHOWN.matcher(shown);
        return parts.matches()
                ? OptionalLong.of(of(Integer.parseInt(parts.group(1)), Long.parseLong(parts.group(2))))
                : OptionalLong.empty();
    }
}
