package kenshin.formats.table;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** Tells tables from other files by name. */
public final class Tables {
    private static final Pattern TABLE = Pattern.compile("(?is).*\\.(csv|tsv|txt|xlsx)");
    private static final Pattern STRAY = Pattern.compile(
            "(?is)~\\$.*|\\._.*|\\.~lock\\..*|\\.DS_Store|\\.git(keep|ignore)|(eh)?thumbs\\.db|desktop\\.ini");

    private Tables() {}

    public static boolean isTable(Path file) {
        return TABLE.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** Whether Office or the desktop left this file behind. Ask this first: {@code ~$x.xlsx} has a table's name. */
    public static boolean isStray(Path file) {
        return STRAY.matcher(String.valueOf(file.getFileName())).matches();
    }
}
