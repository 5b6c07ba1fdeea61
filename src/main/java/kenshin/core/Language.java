package kenshin.core;

import java.util.Locale;
import java.util.ResourceBundle;

/** A language of messages and reports. */
public enum Language implements Coded {
    JA(Locale.JAPANESE),
    EN(Locale.ENGLISH);

    private final Locale locale;

    Language(Locale locale) {
        this.locale = locale;
    }

    public static Language of(Locale locale) {
        return locale.getLanguage().equals(JA.locale.getLanguage()) ? JA : EN;
    }

    /** Shorthand for a message that is shown at once and not kept. */
    public String text(String key, Object... arguments) {
        return Message.of(key, arguments).in(this);
    }

    /** The bundle {@code kenshin/messages/NAME_xx.properties}. */
    public ResourceBundle bundle(String name) {
        return ResourceBundle.getBundle("kenshin.messages." + name, locale);
    }
}
