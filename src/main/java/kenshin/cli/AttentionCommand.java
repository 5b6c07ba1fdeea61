package kenshin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import kenshin.store.ExitCode;
import kenshin.store.Notice;
import org.slf4j.LoggerFactory;

/** Runs the command in {@code KENSHIN_ON_ATTENTION}. What happened reaches it as input, never as part of its text. */
record AttentionCommand(Session session) {
    private static final int TIME_LIMIT_SECONDS = 60;

    /** Its own failure is a warning, and never changes the run's exit code. */
    void run(ExitCode exitCode, String text, Optional<Path> summary) {
        session.variable("KENSHIN_ON_ATTENTION").ifPresent(command -> {
            boolean windows = System.getProperty("os.name").startsWith("Windows");
            ProcessBuilder builder = new ProcessBuilder(
                            windows ? List.of("cmd", "/c", command) : List.of("sh", "-c", command))
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.INHERIT);
            builder.environment().remove("KENSHIN_DB_PASSWORD");
            builder.environment().put("KENSHIN_EXIT_CODE", Integer.toString(exitCode.number()));
            builder.environment()
                    .put("KENSHIN_SUMMARY", summary.map(Path::toString).orElse(""));
            try {
                finish(builder.start(), text);
            } catch (IOException e) {
                warn(String.valueOf(e.getMessage()));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
    }

    private void finish(Process process, String text) throws InterruptedException {
        // On a thread of its own, since a command need not read its input.
        Thread feeder = new Thread(() -> feed(process, text));
        feeder.setDaemon(true);
        feeder.start();
        if (!process.waitFor(TIME_LIMIT_SECONDS, TimeUnit.SECONDS)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            warn("> " + TIME_LIMIT_SECONDS + " s");
        } else if (process.exitValue() != 0) {
            warn("exit " + process.exitValue());
        }
    }

    private static void feed(Process process, String text) {
        try (OutputStream input = process.getOutputStream()) {
            input.write((text + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            LoggerFactory.getLogger(AttentionCommand.class).debug("The command did not read its input", e);
        }
    }

    private void warn(String cause) {
        session.terminal().tell(Notice.of(Notice.Level.WARNING, "cli.attention_failed", cause));
    }
}
