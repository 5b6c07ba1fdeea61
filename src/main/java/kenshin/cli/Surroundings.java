package kenshin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
                terminal().isPresent(),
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

    /** Empty under a pipe. Java 22 to 24 give a console even to one, and can be asked which it is. */
    static Optional<Console> terminal() {
        return Optional.ofNullable(System.console()).filter(console -> {
            try {
                return (boolean) Console.class.getMethod("isTerminal").invoke(console);
            } catch (ReflectiveOperationException olderJava) {
                return true;
            }
        });
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)));
    }
}
