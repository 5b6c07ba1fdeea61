package kenshin.nightly;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kenshin.core.Language;
import kenshin.store.Count;
import kenshin.store.ExitCode;
import kenshin.store.Home;
import kenshin.store.Notice;
import kenshin.store.Outcome;
import kenshin.store.SideFiles;
import org.apiguardian.api.API;
import org.slf4j.LoggerFactory;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** A command's files in out/monitoring/. One that cannot be written is mentioned in those that come after it. */
@API(status = INTERNAL)
public final class MonitoringFiles {
    private final String command;
    private final ExitCode exitCode;
    private final Outcome outcome;
    private final Instant startedAt;
    private final Instant endedAt;
    private final List<Notice> warnings = new ArrayList<>();

    public MonitoringFiles(String command, ExitCode exitCode, Outcome outcome, Instant startedAt, Instant endedAt) {
        this.command = command;
        this.exitCode = exitCode;
        this.outcome = outcome;
        this.startedAt = startedAt;
        this.endedAt = endedAt;
    }

    /** Writes the run's own summary, and replaces its command's latest summary and metrics. Gives the latest summary. */
    public Optional<Path> writeTo(Home home) {
        Path latest = home.monitoring().resolve(command + ".json");
        if (outcome.runId() != 0 && writeSummary(fileOfRun(home, outcome.runId()))) {
            keepPrevious(home, latest);
        }
        boolean written = writeSummary(latest);
        SideFiles.write(
                warnings::add,
                home.monitoring().resolve(command + ".prom"),
                out -> out.write(metrics().getBytes(UTF_8)));
        return written ? Optional.of(latest) : Optional.empty();
    }

    /** One for each file that was not written. */
    public List<Notice> warnings() {
        return List.copyOf(warnings);
    }

    private boolean writeSummary(Path file) {
        byte[] json = JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsBytes(summary());
        return SideFiles.write(warnings::add, file, out -> out.write(json));
    }

    /** Gives the previous run the file of its own that it could not write. */
    private void keepPrevious(Home home, Path latest) {
        try {
            long run = Files.isRegularFile(latest)
                    ? JsonMapper.shared().readTree(latest).path("run").asLong(0)
                    : 0;
            if (run != 0 && !Files.isRegularFile(fileOfRun(home, run))) {
                SideFiles.write(warnings::add, fileOfRun(home, run), out -> Files.copy(latest, out));
            }
        } catch (JacksonException e) {
            LoggerFactory.getLogger(MonitoringFiles.class).warn("The previous summary cannot be read", e);
        }
    }

    private static Path fileOfRun(Home home, long run) {
        return home.monitoring().resolve("runs").resolve(run + ".json");
    }

    private boolean needsAttention() {
        return outcome.needsAttention() || !warnings.isEmpty();
    }

    private Map<String, Object> summary() {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (Count count : Count.values()) {
            counts.put(count.code(), outcome.count(count));
        }
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("run", outcome.runId());
        summary.put("command", command);
        summary.put("business_date", outcome.today().toString());
        summary.put("started_at", startedAt.toString());
        summary.put("ended_at", endedAt.toString());
        summary.put("exit_code", exitCode.number());
        summary.put("needs_attention", needsAttention());
        summary.put("counts", counts);
        summary.put(
                "notices",
                Stream.concat(outcome.notices().stream(), warnings.stream())
                        .map(MonitoringFiles::fields)
                        .toList());
        summary.put("files", outcome.files().stream().map(Path::toString).toList());
        return summary;
    }

    private static Map<String, Object> fields(Notice notice) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("level", notice.level().code());
        fields.put("code", notice.message().key());
        fields.put("place", notice.place());
        fields.put("message", notice.message().in(Language.EN));
        fields.put("message_ja", notice.message().in(Language.JA));
        fields.put("arguments", notice.message().arguments());
        return fields;
    }

    /** Prometheus's text format, for node_exporter's textfile collector. */
    private String metrics() {
        StringBuilder text = new StringBuilder();
        BigDecimal seconds =
                BigDecimal.valueOf(Duration.between(startedAt, endedAt).toMillis(), 3);
        gauge(text, "exit_code", "How the last run ended.", exitCode.number());
        gauge(text, "needs_attention", "1 if it failed, held something or warned.", needsAttention() ? 1 : 0);
        gauge(text, "end_timestamp_seconds", "When it ended.", endedAt.getEpochSecond());
        gauge(text, "duration_seconds", "How long it took.", seconds);
        for (Count count : Count.values()) {
            gauge(text, count.code(), count.label().in(Language.EN) + ".", outcome.count(count));
        }
        return text.toString();
    }

    private void gauge(StringBuilder text, String name, String help, Number value) {
        String metric = "kenshin_run_" + name;
        text.append("# HELP " + metric + " " + help + "\n");
        text.append("# TYPE " + metric + " gauge\n");
        text.append(metric + "{command=\"" + command + "\"} " + value + "\n");
    }
}
