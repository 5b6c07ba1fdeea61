package kenshin.cli;

import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.Map;
import kenshin.core.Counts;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.store.Notice;
import kenshin.store.Notice.Level;
import kenshin.store.Progress;

/** Shows notices as they come, and a bar once a piece of work has proved to be long. */
final class LiveProgress implements Progress {
    private static final long FIRST_DRAW_MILLIS = 500;
    private static final long REDRAW_MILLIS = 100;
    private static final int BAR_CELLS = 20;
    private static final int LABEL_COLUMNS = 34;
    private static final int NOTICES_SHOWN_PER_LEVEL = 20;
    private static final String ERASE_LINE = "\r\u001b[K";

    private final Surroundings surroundings;
    private final Language language;
    private final Map<Level, Long> heard = new EnumMap<>(Level.class);
    private boolean listEverything;
    private long unshown;
    private String label = "";
    private long total;
    private long done;
    private long nextDrawAt;
    private boolean drawn;

    LiveProgress(Surroundings surroundings, Language language) {
        this.surroundings = surroundings;
        this.language = language;
    }

    synchronized void listEverything() {
        listEverything = true;
    }

    synchronized long unshown() {
        return unshown;
    }

    @Override
    public synchronized void begin(Message task, long items) {
        surroundings.watcher().begin(task, items);
        label = TextTable.clip(task.in(language), LABEL_COLUMNS);
        total = items;
        done = 0;
        nextDrawAt = surroundings.clock().millis() + FIRST_DRAW_MILLIS;
    }

    @Override
    public synchronized void advance(long more) {
        surroundings.watcher().advance(more);
        done += more;
        long now = surroundings.clock().millis();
        if (surroundings.interactive() && now >= nextDrawAt) {
            nextDrawAt = now + REDRAW_MILLIS;
            drawn = true;
            write(surroundings.err(), ERASE_LINE + label + " " + bar());
        }
    }

    @Override
    public synchronized void end() {
        if (drawn) {
            write(surroundings.err(), ERASE_LINE);
            drawn = false;
        }
    }

    @Override
    public synchronized void notice(Notice notice) {
        boolean plain = notice.level() == Level.INFO;
        if (!plain && !listEverything && heard.merge(notice.level(), 1L, Long::sum) > NOTICES_SHOWN_PER_LEVEL) {
            unshown++;
            return;
        }
        end();
        String text = plain
                ? notice.text(language)
                : language.text("cli.level." + notice.level().code()) + " " + notice.text(language);
        write(plain || listEverything ? surroundings.out() : surroundings.err(), text + System.lineSeparator());
    }

    /** Where the total is not known, a block runs along the bar. */
    private String bar() {
        if (total == 0) {
            int at = (int) (nextDrawAt / REDRAW_MILLIS % (BAR_CELLS - 2));
            return "[" + " ".repeat(at) + "###" + " ".repeat(BAR_CELLS - 3 - at) + "] " + Counts.grouped(done);
        }
        int filled = (int) (Math.min(done, total) * BAR_CELLS / total);
        return "[" + "#".repeat(filled) + ".".repeat(BAR_CELLS - filled) + "] " + Counts.grouped(done) + "/"
                + Counts.grouped(total);
    }

    private static void write(PrintWriter stream, String text) {
        stream.print(text);
        stream.flush();
    }
}
