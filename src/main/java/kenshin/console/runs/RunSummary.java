package kenshin.console.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import kenshin.console.todo.Agenda;
import kenshin.console.view.ScreenWording;
import kenshin.core.Coded;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.nightly.RunRecord;
import kenshin.store.Count;
import kenshin.store.Home;
import kenshin.store.Notice;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a run counted and said, read back from the summary that it left for monitoring. */
record RunSummary(Map<Count, Long> counts, List<Remark> remarks) {
    private static final RunSummary NONE = new RunSummary(Map.of(), List.of());

    /** A notice that is already in words. */
    record Remark(Notice.Level level, String code, String place, String message) {
        static Remark of(Notice notice, Language language) {
            return new Remark(
                    notice.level(),
                    notice.message().key(),
                    notice.place(),
                    ScreenWording.of(notice.message(), language));
        }
    }

    /** The outlook is worked out afresh for a page, as the night's may have been dealt with since. */
    List<Remark> warningsBesidesOutlook() {
        return remarks.stream()
                .filter(remark -> remark.level() == Notice.Level.WARNING && !Agenda.worksOutAfresh(remark.code()))
                .toList();
    }

    /** Empty if the run has not ended, or ran with another home. */
    static RunSummary of(RunRecord run, Home home, Language language) {
        Path file = home.monitoring().resolve("runs").resolve(run.id() + ".json");
        if (run.endedAt() == null || !Files.exists(file)) {
            return NONE;
        }
        JsonNode summary = JsonMapper.shared().readTree(file);
        if (!summary.path("command").asString("").equals(run.task().command().code())
                || !summary.path("business_date")
                        .asString("")
                        .equals(run.businessDate().toString())) {
            // It is of a run that had this number before the database was restored.
            return NONE;
        }
        Map<Count, Long> counts = new EnumMap<>(Count.class);
        for (Count count : Count.values()) {
            counts.put(count, summary.path("counts").path(count.code()).asLong(0));
        }
        counts.values().removeIf(count -> count == 0);
        List<Remark> remarks = new ArrayList<>();
        for (JsonNode notice : summary.path("notices")) {
            remarks.add(new Remark(
                    Coded.of(Notice.Level.class, notice.path("level").asString()),
                    notice.path("code").asString(""),
                    notice.path("place").asString(),
                    wordsOf(notice, language)));
        }
        return new RunSummary(counts, remarks);
    }

    /** A summary from an earlier release has only the command line's words. */
    private static String wordsOf(JsonNode notice, Language language) {
        if (!notice.has("arguments")) {
            return notice.path(language == Language.JA ? "message_ja" : "message")
                    .asString("");
        }
        List<String> arguments =
                notice.path("arguments").valueStream().map(JsonNode::asString).toList();
        return ScreenWording.of(new Message(notice.path("code").asString(), arguments), language);
    }
}
