package kenshin.console.view;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kenshin.core.Language;
import kenshin.core.Message;
import org.apiguardian.api.API;

/** Messages for someone who has no command line. The text {@code KEY.console}, where there is one, stands in for a key's own. */
@API(status = INTERNAL)
public final class ScreenWording {
    private static final String SUFFIX = ".console";
    private static final Pattern COMMAND = Pattern.compile("(?<![\\w-])--[a-z]|[\"「`]kenshin [a-z]");
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=。)|(?<=\\. )");

    private ScreenWording() {}

    public static String of(Message message, Language language) {
        return reworded(message, language).in(language);
    }

    /** Also leaves out any sentence that still names a command or a flag, unless nothing else is said. */
    public static String plain(Message message, Language language) {
        Message shown = reworded(message, language);
        String rest = SENTENCE_END
                .splitAsStream(textsOf(shown.key(), language).getString(shown.key()))
                .filter(sentence -> !namesACommand(sentence))
                .collect(Collectors.joining())
                .strip();
        return rest.isEmpty()
                ? shown.in(language)
                : new MessageFormat(rest, Locale.ROOT).format(shown.arguments().toArray());
    }

    public static boolean namesACommand(String text) {
        return COMMAND.matcher(text).find();
    }

    static boolean knows(String key, Language language) {
        return textsOf(key, language).containsKey(key);
    }

    private static Message reworded(Message message, Language language) {
        return knows(message.key() + SUFFIX, language)
                ? new Message(message.key() + SUFFIX, message.arguments())
                : message;
    }

    private static ResourceBundle textsOf(String key, Language language) {
        return language.bundle(key.substring(0, key.indexOf('.')));
    }
}
