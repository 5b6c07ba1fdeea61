package kenshin.formats.occto;

import java.io.InputStream;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kenshin.core.BadFileException;
import kenshin.core.Fault;

/**
 * One XML document, on disk or in a zip, which can be opened more than once.
 *
 * @param place what a fault's text starts with: the entry's name, or nothing for a file of its own
 */
record XmlSource(String place, String revision, Supplier<InputStream> content) {
    private static final Pattern STANDARD_NAME =
            Pattern.compile("(?:^|[/\\\\])W51220(\\d{10})\\d{5}\\.(?:xml|zip)$", Pattern.CASE_INSENSITIVE);

    static String revisionIn(String name) {
        Matcher standard = STANDARD_NAME.matcher(name);
        return standard.find() ? standard.group(1) : "";
    }

    Fault fault(long line, String key, Object... arguments) {
        Object[] all = new Object[arguments.length + 1];
        all[0] = place;
        System.arraycopy(arguments, 0, all, 1, arguments.length);
        return Fault.at(line, key, all);
    }

    BadFileException refusal(long line, String key, Object... arguments) {
        return new BadFileException(List.of(fault(line, key, arguments)));
    }
}
