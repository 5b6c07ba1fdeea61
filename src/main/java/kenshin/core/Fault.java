package kenshin.core;

/**
 * Something wrong or suspicious in a file. The message gives the cause and the remedy; whoever opened the file adds
 * its name.
 *
 * @param line counted from 1, or {@link #WHOLE_FILE}
 */
public record Fault(long line, Message message) {
    public static final long WHOLE_FILE = 0;

    public static Fault at(long line, String key, Object... arguments) {
        return new Fault(line, Message.of(key, arguments));
    }

    /** As compilers write it: {@code readings/june.csv:12}. */
    public String placeIn(String file) {
        return line == WHOLE_FILE ? file : file + ":" + line;
    }

    @Override
    public String toString() {
        return line == WHOLE_FILE ? message.toString() : "line " + line + ": " + message;
    }
}
