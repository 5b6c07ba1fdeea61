package kenshin.nightly;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import kenshin.core.Language;
import kenshin.store.ExitCode;
import kenshin.store.Home;
import kenshin.store.Notice;
import kenshin.store.Outcome;
import org.apiguardian.api.API;

/** What a monitoring system reads about one run. It needs no database, so a run that found none still reports. */
public record Monitoring(Task.Command command, ExitCode exitCode, Outcome outcome, Instant startedAt, Instant endedAt) {
    /** For a run that was not turned away, and so ended as its outcome says. */
    public Monitoring(Task.Command command, Outcome outcome, Instant startedAt, Instant endedAt) {
        this(command, outcome.exitCode(), outcome, startedAt, endedAt);
    }

    /** Writes the run's own summary, and replaces its command's latest summary and metrics. Returns the summary. */
    public Path writeTo(Home home) {
        List<Notice> warnings = new ArrayList<>();
        writeTo(home, warnings::add);
        if (!warnings.isEmpty()) {
            throw new UncheckedIOException(new IOException(warnings.get(0).text(Language.EN)));
        }
        return home.monitoring().resolve(command.code() + ".json");
    }

    /** As {@link #writeTo(Home)}, but a file that cannot be written is only a warning. */
    @API(status = INTERNAL)
    public void writeTo(Home home, Consumer<Notice> told) {
        MonitoringFiles files = new MonitoringFiles(command.code(), exitCode, outcome, startedAt, endedAt);
        files.writeTo(home);
        files.warnings().forEach(told);
    }
}
