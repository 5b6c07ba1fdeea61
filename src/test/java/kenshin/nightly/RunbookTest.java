package kenshin.nightly;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.core.Coded;
import kenshin.core.Language;
import kenshin.intake.RejectionReason;
import kenshin.rating.HoldReason;
import kenshin.store.ExitCode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever an operator can meet has a row in both runbooks. */
class RunbookTest {
    private static final List<String> PACKAGES_OF_A_NIGHT = List.of("intake", "billing", "collection", "nightly");
    private static final Pattern WARNING =
            Pattern.compile("(?:\\.warn\\(|Level\\.WARNING,)[^;\"]*\"([a-z]+\\.[a-z_]+)\"");
    private static final Pattern FIRST_CELL = Pattern.compile("(?m)^\\| `([^`]+)` \\|");

    @ParameterizedTest
    @EnumSource
    void everyCodeHasARow(Language language) {
        assertThat(firstCells(language))
                .containsAll(Stream.of(ExitCode.values())
                        .map(code -> Integer.toString(code.number()))
                        .toList())
                .containsAll(Stream.<Coded>concat(Stream.of(HoldReason.values()), Stream.of(RejectionReason.values()))
                        .map(Coded::code)
                        .toList());
    }

    /** A warning has no code, so its row starts with words of its text. */
    @ParameterizedTest
    @EnumSource
    void everyWarningHasARow(Language language) throws IOException {
        List<String> phrases = firstCells(language).stream()
                .filter(cell -> !cell.matches("[a-z_0-9]+"))
                .toList();
        Set<String> keys = warningKeys();

        assertThat(keys).contains("nightly.readings_late", "intake.still_copying", "intake.fewer_rates");
        assertThat(keys)
                .allSatisfy(key -> assertThat(language.bundle(key.substring(0, key.indexOf('.')))
                                .getString(key))
                        .containsAnyOf(phrases.toArray(String[]::new)));
    }

    private static List<String> firstCells(Language language) {
        String runbook = Installation.read(Path.of(language == Language.JA ? "docs/runbook.ja.md" : "docs/runbook.md"));
        return FIRST_CELL.matcher(runbook).results().map(cell -> cell.group(1)).toList();
    }

    private static Set<String> warningKeys() throws IOException {
        Set<String> keys = new TreeSet<>();
        for (String name : PACKAGES_OF_A_NIGHT) {
            try (Stream<Path> sources = Files.walk(Path.of("src/main/java/kenshin", name))) {
                sources.filter(Files::isRegularFile)
                        .flatMap(source ->
                                WARNING.matcher(Installation.read(source)).results())
                        .forEach(call -> keys.add(call.group(1)));
            }
        }
        return keys;
    }
}
