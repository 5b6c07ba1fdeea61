package kenshin.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.nightly.MonitoringFiles;
import kenshin.store.ExitCode;
import kenshin.store.Notice;
import kenshin.store.Outcome;

/** Tells those who are not at the terminal how a command ended: the monitoring files, and the attention command. */
final class Alerts {
    private final Session session;
    private final Instant startedAt;

    Alerts(Session session) {
        this.session = session;
        this.startedAt = session.clock().instant();
    }

    /** Only a command that a scheduler runs calls for attention. A home is not made for the sake of reporting. */
    void ended(String command, ExitCode exitCode, Outcome outcome, boolean scheduled) {
        MonitoringFiles files = new MonitoringFiles(
                command, exitCode, outcome, startedAt, session.clock().instant());
        boolean mayWrite =
                exitCode == ExitCode.FAILED || Files.isDirectory(session.home().root());
        Optional<Path> summary = mayWrite ? files.writeTo(session.home()) : Optional.empty();
        files.warnings().forEach(session.terminal()::tell);
        if (scheduled && (outcome.needsAttention() || !files.warnings().isEmpty())) {
            String text = Stream.concat(outcome.notices().stream(), files.warnings().stream())
                    .map(notice -> notice.text(session.language()))
                    .collect(Collectors.joining("\n"));
            new AttentionCommand(session)
                    .run(
                            exitCode,
                            text.isEmpty() ? session.terminal().text("cli.ending." + exitCode.code()) : text,
                            summary);
        }
    }

    /** For a scheduled command that ended without an outcome. */
    void stopped(String command, ExitCode exitCode, Notice... why) {
        Map<Notice.Level, Long> levels = Map.of(Notice.Level.ERROR, (long) why.length);
        ended(command, exitCode, new Outcome(0, session.today(), Map.of(), List.of(why), levels, List.of()), true);
    }
}
