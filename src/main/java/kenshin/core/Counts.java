package kenshin.core;

import java.util.Locale;

/** How a count is shown to people, in either language. */
public final class Counts {
    private Counts() {}

    public static String grouped(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
