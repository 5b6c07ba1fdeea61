package kenshin.workers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.store.ExplainedFailure;
import kenshin.store.Home;
import kenshin.store.PartitionedWork;
import kenshin.store.Progress;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import org.apache.commons.io.function.Uncheck;
import tools.jackson.databind.json.JsonMapper;

/**
 * What a worker must know, beside the step execution itself, to build a partition's step.
 *
 * @param homeId tells whether the worker's home is the manager's, so that no file is written where nobody looks
 */
record Assignment(
        String work,
        Map<String, String> options,
        long runId,
        LocalDate today,
        String operator,
        Language language,
        String homeId) {
    static Assignment of(Run run, PartitionedWork work, Map<String, String> options, Home home) {
        if (idOf(home).isEmpty()) {
            SafeFiles.write(
                    idFile(home), out -> out.write(UUID.randomUUID().toString().getBytes(UTF_8)));
        }
        return new Assignment(work.name(), options, run.id(), run.today(), run.operator(), run.language(), idOf(home));
    }

    static Assignment parse(String json) {
        return JsonMapper.shared().readValue(json, Assignment.class);
    }

    String toJson() {
        return JsonMapper.shared().writeValueAsString(this);
    }

    Run runIn(Home home, Progress progress) {
        if (!idOf(home).equals(homeId)) {
            throw new ExplainedFailure(Message.of("workers.other_home", home.root()));
        }
        return new Run(runId, today, operator, language, progress);
    }

    private static String idOf(Home home) {
        return Files.exists(idFile(home)) ? Uncheck.get(() -> Files.readString(idFile(home), UTF_8)) : "";
    }

    private static Path idFile(Home home) {
        return home.root().resolve("home.id");
    }
}
