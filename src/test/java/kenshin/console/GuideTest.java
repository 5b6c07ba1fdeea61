package kenshin.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.core.Language;
import org.junit.jupiter.api.Test;

/** The clerks' guide keeps in step with the console. */
class GuideTest {
    static final Path FOLDER = Path.of("src/main/resources/kenshin/console/guide");

    private final String guide = Installation.read(FOLDER.resolve("README.md"));

    @Test
    void whatIsQuotedIsATextOfTheConsole() {
        Set<String> texts = Stream.of(new File("src/main/resources/kenshin/messages").list())
                .map(file -> Language.JA.bundle(file.replaceFirst("_.*", "")))
                .flatMap(bundle -> bundle.keySet().stream().map(bundle::getString))
                .map(text -> text.replaceFirst("：\\{0}$", ""))
                .collect(Collectors.toSet());

        assertThat(all("「([^」]*)」"))
                .contains("確定する")
                .filteredOn(words -> !texts.contains(words))
                .isEmpty();
    }

    @Test
    void itHasOnlyTheMarkupThatTheConsoleShows() {
        assertThat(guide.lines().filter(line -> !line.matches("!\\[[^]]+]\\([a-z-]+\\.png\\)")))
                .noneMatch(line -> line.matches("( |####).*|.*[*_`<>|\\[].*"));
        assertThat(guide).as("a paragraph is one line").doesNotContainPattern("(?m)^.+\\n(?!- |\\d+\\. ).");
    }

    @Test
    void itsPicturesAreThoseOfItsFolderAndAreSmall() {
        List<File> files = List.of(FOLDER.toFile().listFiles((in, name) -> name.endsWith(".png")));

        assertThat(files).map(File::getName).containsExactlyInAnyOrderElementsOf(all("]\\((.+)\\)"));
        assertThat(files.stream().mapToLong(File::length).sum()).isLessThan(1_200_000);
        assertThat(Installation.read(Path.of("README.ja.md")))
                .contains("(" + FOLDER.toString().replace('\\', '/') + "/README.md)");
    }

    @Test
    void itOpensForAViewerAndNotForAStranger() throws Exception {
        try (Installation kenshin = new Installation(DatabaseKind.H2);
                Office office = new Office(kenshin)) {
            Visitor viewer = office.as("auditor");
            Visitor.Answer page = viewer.page("/guide");

            assertThat(page.all("href=\"#([^\"]+)\"")).hasSizeGreaterThan(8).isSubsetOf(page.all(" id=\"([^\"]+)\""));
            assertThat(page.all("src=\"(/guide/[^\"]+)\""))
                    .hasSameSizeAs(all("]\\((.+)\\)"))
                    .allSatisfy(picture -> {
                        assertThat(viewer.page(picture).html()).contains("PNG");
                        office.anonymous().get(picture).expect(302);
                    });
            office.anonymous().get("/guide").expect(302);
        }
    }

    private List<String> all(String pattern) {
        return Pattern.compile(pattern)
                .matcher(guide)
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
