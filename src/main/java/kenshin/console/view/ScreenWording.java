package kenshin.console.view;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.core.Language;
import kenshin.core.Message;
import org.apiguardian.api.API;

/**
 * Messages for someone who has no command line. The text {@code KEY.console}, where there is one, stands in for a key's
 * own. Dates are written as on every page, and what a tariff names is called by its name.
 */
@API(status = INTERNAL)
public final class ScreenWording {
    private static final String SUFFIX = ".console";
    private static final String AHEAD = ".ahead";

    private ScreenWording() {}

    public static String of(Message message, Language language) {
        return worded(message, language, SUFFIX);
    }

    /** What an act will have done: the text {@code KEY.ahead}, where the usual one is in the past tense. */
    static String foreseen(Message message, Language language) {
        return worded(message, language, AHEAD, SUFFIX);
    }

    private static String worded(Message message, Language language, String... suffixes) {
        String key = Stream.of(suffixes)
                .map(message.key()::concat)
                .filter(other -> knows(other, language))
                .findFirst()
                .orElse(message.key());
        String text = textsOf(key, language).getString(key);
        ScreenDates dates = new ScreenDates(language);
        TariffNames names = TariffNames.ofRequest();
        Object[] arguments = IntStream.range(0, message.arguments().size())
                .mapToObj(index -> isQuoted(index, text)
                        ? message.arguments().get(index)
                        : dates.within(names.argumentOf(message, index)))
                .toArray();
        return ScreenDates.closeUp(new MessageFormat(text, Locale.ROOT).format(arguments));
    }

    static boolean knows(String key, Language language) {
        return textsOf(key, language).containsKey(key);
    }

    /** What a message quotes is somebody's own text, which they must be able to find again. */
    private static boolean isQuoted(int index, String text) {
        return text.contains("「{" + index + "}」") || text.contains("\"{" + index + "}\"");
    }

    private static ResourceBundle textsOf(String key, Language language) {
        return language.bundle(key.substring(0, key.indexOf('.')));
    }
}
