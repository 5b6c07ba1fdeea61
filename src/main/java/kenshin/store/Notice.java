package kenshin.store;

import kenshin.core.Coded;
import kenshin.core.Fault;
import kenshin.core.Language;
import kenshin.core.Message;

/**
 * Something that a run has to tell its operator.
 *
 * @param place a file, a file and line, or a record; empty if it is about none
 */
public record Notice(Level level, String place, Message message) {
    /** How much it matters, least first. */
    public enum Level implements Coded {
        /** Nothing to do. */
        INFO,
        /** Worth a look; the run still ends with 0. */
        WARNING,
        /** A record was held or rejected; the run ends with 3. */
        HELD,
        /** Something was not done, or does not balance; the run ends with 1. */
        ERROR
    }

    public Notice {
        place = Message.withoutControls(place);
    }

    public static Notice of(Level level, String key, Object... arguments) {
        return new Notice(level, "", Message.of(key, arguments));
    }

    public static Notice in(String file, Level level, Fault fault) {
        return new Notice(level, fault.placeIn(file), fault.message());
    }

    public String text(Language language) {
        return place.isEmpty() ? message.in(language) : place + ": " + message.in(language);
    }
}
