package kenshin.nightly;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import kenshin.core.Language;
import kenshin.store.Count;
import kenshin.store.ExitCode;
import kenshin.store.Home;
import kenshin.store.Notice;
import kenshin.store.Outcome;
import kenshin.store.SafeFiles;
import tools.jackson.databind.json.JsonMapper;

/** What a monitoring system reads about one run. It needs no database, so a run that found none still reports. */
public record Monitoring(Task.Command command, ExitCode exitCode, Outcome outcome, Instant startedAt, Instant endedAt) {
    /** For a run that was not turned away, and so ended as its outcome says. */
    public Monitoring(Task.Command command, Outcome outcome, Instant startedAt, Instant endedAt) {
        this(command, outcome.exitCode(), outcome, startedAt, endedAt);
    }

    /** Writes the run's own summary, and replaces its command's latest summary and metrics. Returns the summary. */
    public Path writeTo(Home home) {
        byte[] json = JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsBytes(summary());
        Path latest = home.monitoring().resolve(command.code() + ".json");
        if (outcome.runId() != 0) {
            SafeFiles.write(
                    home.monitoring().resolve("runs").resolve(outcome.runId() + ".json"), out -> out.write(json));
        }
        SafeFiles.write(latest, out -> out.write(json));
        SafeFiles.write(
                home.monitoring().resolve(command.code() + ".prom"),
                out -> out.write(metrics().getBytes(UTF_8)));
        return latest;
    }

    private Map<String, Object> summary() {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (Count count : Count.values()) {
            counts.put(count.code(), outcome.count(count));
        }
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("run", outcome.runId());
        summary.put("command", command.code());
        summary.put("business_date", outcome.today().toString());
        summary.put("started_at", startedAt.toString());
        summary.put("ended_at", endedAt.toString());
        summary.put("exit_code", exitCode.number());
        summary.put("needs_attention", outcome.needsAttention());
        summary.put("counts", counts);
        summary.put(
                "notices", outcome.notices().stream().map(Monitoring::fields).toList());
        summary.put("files", outcome.files().stream().map(Path::toString).toList());
        return summary;
    }

    private static Map<String, String> fields(Notice notice) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("level", notice.level().code());
        fields.put("code", notice.message().key());
        fields.put("place", notice.place());
        fields.put("message", notice.message().in(Language.EN));
        fields.put("message_ja", notice.message().in(Language.JA));
        return fields;
    }

    /** Prometheus's text format, for node_exporter's textfile collector. */
    private String metrics() {
        StringBuilder text = new StringBuilder();
        BigDecimal seconds =
                BigDecimal.valueOf(Duration.between(startedAt, endedAt).toMillis(), 3);
        gauge(text, "exit_code", "How the last run ended.", exitCode.number());
        gauge(text, "needs_attention", "1 if it failed, held something or warned.", outcome.needsAttention() ? 1 : 0);
        gauge(text, "end_timestamp_seconds", "When it ended.", endedAt.getEpochSecond());
        gauge(text, "duration_seconds", "How long it took.", seconds);
        for (Count count : Count.values()) {
            gauge(text, count.code(), count.label().in(Language.EN) + ".", outcome.count(count));
        }
        return text.toString();
    }

    private void gauge(StringBuilder text, String name, String help, Number value) {
        String metric = "kenshin_run_" + name;
        text.append("# HELP ").append(metric).append(' ').append(help).append('\n');
        text.append("# TYPE ").append(metric).append(" gauge\n");
        text.append(metric)
                .append("{command=\"")
                .append(command.code())
                .append("\"} ")
                .append(value)
                .append('\n');
    }
}
