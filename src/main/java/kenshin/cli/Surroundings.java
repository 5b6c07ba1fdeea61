package kenshin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import kenshin.core.Language;
import kenshin.store.Progress;

/**
 * All that a command takes from the process around it, so that a test can give it another.
 *
 * @param interactive whether standard error is a terminal, where a progress bar can be drawn
 * @param watcher follows the work beside the terminal
 */
record Surroundings(
        Map<String, String> variables,
        PrintWriter out,
        PrintWriter err,
        Clock clock,
        boolean interactive,
        Progress watcher) {
    static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");

    static Surroundings ofThisProcess() {
        return new Surroundings(
                System.getenv(),
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                Clock.system(TOKYO),
                isOnATerminal(),
                Progress.NONE);
    }

    /** The variables count even where their locale is not installed, in which case Java would fall back to English. */
    Language language() {
        return Stream.of("KENSHIN_LANG", "LC_ALL", "LC_MESSAGES", "LANG")
                .map(name -> variables.getOrDefault(name, ""))
                .filter(locale -> !locale.isEmpty())
                .findFirst()
                .map(locale -> locale.startsWith("ja") ? Language.JA : Language.EN)
                .orElseGet(() -> Language.of(Locale.getDefault()));
    }

    /** Java 22 to 24 give a console even to a pipe. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isOnATerminal() {
        int release = Runtime.version().feature();
        return (release < 22 || release > 24) && System.console() != null;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)));
    }
}
