package kenshin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Language;
import org.junit.jupiter.api.Test;

class MessageBundlesTest {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d+}");
    private static final Pattern KEY_IN_CALL = Pattern.compile(
            "(?:Message\\.of|\\.text|\\.at|Notice\\.of|\\.say|Exception|warn)\\(\\s*(?:[\\w.()]+,\\s*)?\"([a-z]+\\.[a-z_.]+[a-z])\"");

    @Test
    void bothLanguagesHaveTheSameKeysAndPlaceholders() throws IOException {
        for (String name : bundleNames()) {
            ResourceBundle english = Language.EN.bundle(name);
            ResourceBundle japanese = Language.JA.bundle(name);
            assertThat(japanese.keySet()).as(name).containsExactlyInAnyOrderElementsOf(english.keySet());
            for (String key : english.keySet()) {
                assertThat(placeholders(japanese.getString(key)))
                        .as(key)
                        .isEqualTo(placeholders(english.getString(key)));
                if (name.equals("help")) {
                    // The help is shown as it is written.
                    assertThat(english.getString(key)).as(key).doesNotContain("''");
                } else {
                    // MessageFormat drops a lone apostrophe and stops filling placeholders after it.
                    assertThat(english.getString(key).replace("''", "")).as(key).doesNotContain("'");
                }
            }
        }
    }

    /** Stored entries have these memos, and FeeExcuses knows its own by them. */
    @Test
    void theMemosThatDecideALateFeeAreNeverReworded() {
        assertThat(Stream.of(Language.EN, Language.JA)
                        .flatMap(language -> Stream.of("collection.fee_not_due", "collection.fee_due_again")
                                .map(key -> language.text(key, LocalDate.of(2024, 7, 5)))))
                .containsExactly(
                        "Late fee taken back: paid before 2024-07-05",
                        "Late fee due again: the payment from before 2024-07-05 was undone",
                        "延滞手数料の取消（2024-07-05 より前に入金済み）",
                        "延滞手数料の再計上（2024-07-05 より前の入金の取消による）");
    }

    @Test
    void everyKeyInTheSourceHasAText() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                for (MatchResult call : KEY_IN_CALL
                        .matcher(Files.readString(file, UTF_8))
                        .results()
                        .toList()) {
                    String key = call.group(1);
                    ResourceBundle bundle = Language.EN.bundle(key.substring(0, key.indexOf('.')));
                    assertThat(bundle.containsKey(key))
                            .as("%s in %s", key, file)
                            .isTrue();
                }
            }
        }
    }

    private static List<String> bundleNames() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/kenshin/messages"))) {
            return files.map(file -> file.getFileName().toString().replaceFirst("_(en|ja)\\.properties$", ""))
                    .distinct()
                    .toList();
        }
    }

    private static Set<String> placeholders(String text) {
        return PLACEHOLDER.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }
}
