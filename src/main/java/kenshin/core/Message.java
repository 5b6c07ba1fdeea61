package kenshin.core;

import java.math.BigDecimal;
import java.text.MessageFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Pattern;

/**
 * Something to tell a person, not yet put into a language. The key's first word names its bundle: {@code table.ragged}
 * is in {@code kenshin/messages/table_ja.properties} and {@code table_en.properties}.
 */
public record Message(String key, List<String> arguments) {
    private static final int MAX_ARGUMENT_CHARS = 300;
    private static final String SEPARATOR = "\u001f";
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    public Message {
        arguments = arguments.stream().map(Message::printable).toList();
    }

    /** Yen are grouped in thousands; any other argument appears as its plain text. */
    public static Message of(String key, Object... arguments) {
        return new Message(key, Arrays.stream(arguments).map(Message::textOf).toList());
    }

    public static Message unpack(String packed) {
        List<String> parts = List.of(packed.split(SEPARATOR, -1));
        return new Message(parts.get(0), parts.subList(1, parts.size()));
    }

    /** Users' text without the control characters that could drive a terminal or end a line. */
    public static String withoutControls(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    /** The stored form, which can be read in either language later. */
    public String pack() {
        return arguments.isEmpty() ? key : key + SEPARATOR + String.join(SEPARATOR, arguments);
    }

    public String in(Language language) {
        ResourceBundle bundle = language.bundle(key.substring(0, key.indexOf('.')));
        return new MessageFormat(bundle.getString(key), Locale.ROOT).format(arguments.toArray());
    }

    @Override
    public String toString() {
        return in(Language.EN);
    }

    private static String textOf(Object argument) {
        if (argument instanceof Yen yen) {
            return yen.grouped();
        }
        if (argument instanceof Coded coded) {
            return coded.code();
        }
        return argument instanceof BigDecimal decimal ? decimal.toPlainString() : argument.toString();
    }

    private static String printable(String argument) {
        if (argument.codePointCount(0, argument.length()) <= MAX_ARGUMENT_CHARS) {
            return withoutControls(argument);
        }
        return withoutControls(argument.substring(0, argument.offsetByCodePoints(0, MAX_ARGUMENT_CHARS - 1))) + "…";
    }
}
