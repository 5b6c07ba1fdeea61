package kenshin.formats.table;

import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import kenshin.core.BadFileException;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Lines of a limited length, with any line end, and a look at those ahead. */
final class Lines {
    /** Old Windows programs end a file with Ctrl-Z. */
    private static final String END_MARK = "\u001a";

    private final Reader reader;
    private final char[] buffer = new char[2 * RowSource.MAX_ROW_CHARS];
    private final List<String> ahead = new ArrayList<>();
    private int start;
    private int end;
    private boolean afterReturn;
    private boolean lastLineUnended;
    private long taken;

    Lines(Reader reader) {
        this.reader = reader;
    }

    /** The line that many after the next one, or null past the end. */
    @Nullable
    String peek(int offset) {
        while (ahead.size() <= offset) {
            String line = read();
            if (line == null) {
                return null;
            }
            ahead.add(line);
        }
        return ahead.get(offset);
    }

    void skip(int count) {
        for (int index = 0; index < count; index++) {
            ahead.remove(0);
        }
        taken += count;
    }

    long nextNumber() {
        return taken + 1;
    }

    /** Whether the last line has been taken, and had no line end. */
    boolean endedAbruptly() {
        return lastLineUnended && ahead.isEmpty();
    }

    private @Nullable String read() {
        if (afterReturn && (start < end || fill()) && buffer[start] == '\n') {
            start++;
        }
        afterReturn = false;
        int length = 0;
        while (start + length < end || fill()) {
            char c = buffer[start + length];
            if (c == '\n' || c == '\r') {
                afterReturn = c == '\r';
                return take(length, 1);
            }
            if (++length > RowSource.MAX_ROW_CHARS) {
                throw BadFileException.at(nextNumber() + ahead.size(), "table.row_too_long", RowSource.MAX_ROW_CHARS);
            }
        }
        if (length == 0) {
            return null;
        }
        lastLineUnended = true;
        return take(length, 0);
    }

    private String take(int length, int lineEnd) {
        String line = new String(buffer, start, length);
        start += length + lineEnd;
        return line.endsWith(END_MARK) && (lineEnd == 0 || length == 1) ? line.substring(0, length - 1) : line;
    }

    private boolean fill() {
        System.arraycopy(buffer, start, buffer, 0, end - start);
        end -= start;
        start = 0;
        int count = Uncheck.getAsInt(() -> reader.read(buffer, end, buffer.length - end));
        end += Math.max(0, count);
        return count > 0;
    }
}
