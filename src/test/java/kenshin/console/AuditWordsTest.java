package kenshin.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.core.Language;
import org.junit.jupiter.api.Test;

class AuditWordsTest {
    private static final Pattern ACTION = Pattern.compile("(?:new Change\\(|operator\\(\\),)\\s*\"([a-z-]+)\",");

    /** MessageBundlesTest holds the Japanese to the same keys. */
    @Test
    void everyActionInTheAuditTrailHasItsWords() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            List<String> keys = files.filter(Files::isRegularFile)
                    .flatMap(file -> ACTION.matcher(Installation.read(file)).results())
                    .map(action -> "console.action." + action.group(1))
                    .toList();

            assertThat(keys).contains("console.action.defer", "console.action.backup");
            assertThat(Language.EN.bundle("console").keySet()).containsAll(keys);
        }
    }
}
