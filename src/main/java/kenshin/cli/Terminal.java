package kenshin.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import kenshin.core.Counts;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.store.Count;
import kenshin.store.Notice;
import kenshin.store.Outcome;
import kenshin.store.Progress;

/** Results to standard output; progress and warnings to standard error. */
final class Terminal {
    private static final int FILES_SHOWN = 12;

    private final Surroundings surroundings;
    private final Language language;
    private final LiveProgress progress;

    Terminal(Surroundings surroundings, Language language) {
        this.surroundings = surroundings;
        this.language = language;
        this.progress = new LiveProgress(surroundings, language);
    }

    /** Relative to the working folder where it lies inside it. */
    static String shown(Path file) {
        Path here = Path.of("").toAbsolutePath();
        Path absolute = file.toAbsolutePath();
        return Message.withoutControls(
                (absolute.startsWith(here) && !absolute.equals(here) ? here.relativize(absolute) : absolute)
                        .toString());
    }

    PrintWriter out() {
        return surroundings.out();
    }

    Progress progress() {
        return progress;
    }

    /** Reports every notice on standard output, for a command whose result they are. */
    void listEveryNotice() {
        progress.listEverything();
    }

    String text(String key, Object... arguments) {
        return language.text(key, arguments);
    }

    String text(Message message) {
        return message.in(language);
    }

    void say(String key, Object... arguments) {
        print(text(key, arguments));
    }

    void print(String line) {
        out().println(line);
    }

    void complain(String lines) {
        progress.end();
        out().flush();
        surroundings.err().println(lines);
        surroundings.err().flush();
    }

    /** The counts that are not zero, and the files that were written. */
    void summarize(Outcome outcome) {
        long unshown = progress.unshown();
        if (unshown > 0) {
            complain(text("cli.more_notices", unshown));
        }
        TextTable counts = new TextTable("lr");
        for (Count count : Count.values()) {
            if (outcome.count(count) != 0) {
                counts.row(text(count.label()), Counts.grouped(outcome.count(count)));
            }
        }
        counts.printTo(out(), "  ");
        if (!outcome.files().isEmpty()) {
            say("cli.files");
            outcome.files().stream().limit(FILES_SHOWN).forEach(file -> print("  " + shown(file)));
            if (outcome.files().size() > FILES_SHOWN) {
                print("  " + text("cli.more_files", outcome.files().size() - FILES_SHOWN));
            }
        }
    }

    void tell(Notice notice) {
        progress.notice(notice);
    }
}
