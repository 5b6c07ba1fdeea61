package kenshin.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kenshin.core.Yen;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds this build to the public types and members of every release. */
class ReleasedApiTest {
    private static final Path RELEASES = Path.of("src/test/resources/releases");

    private static List<Class<?>> built;

    @BeforeAll
    static void findTheBuiltTypes() throws Exception {
        Path classes = Path.of(
                Yen.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        built = PublicApi.visibleTypes(classes, Yen.class.getClassLoader());
    }

    @Test
    void nothingReleasedIsLostOrChanged() throws IOException {
        PublicApi current = PublicApi.of(built);
        for (String listing : listings()) {
            assertThat(PublicApi.parse(listing).breaksIn(current))
                    .as("breaks of a released API: see Compatibility in docs/contributing.md")
                    .isEmpty();
        }
    }

    @Test
    void aNewPublicTypeSaysWhetherItIsPromised() throws IOException {
        assertThat(PublicApi.parse(String.join("", listings())).unmarkedAmong(built))
                .as("new public types that lack @API(status = INTERNAL), or another status")
                .isEmpty();
    }

    private static List<String> listings() throws IOException {
        List<String> listings = new ArrayList<>();
        try (Stream<Path> files = Files.list(RELEASES)) {
            for (Path data :
                    files.filter(file -> file.toString().endsWith(".zip")).toList()) {
                String name = data.getFileName().toString().replaceFirst("(-[a-z]+)?\\.zip$", "-api.txt");
                listings.add(Files.readString(RELEASES.resolve(name), StandardCharsets.UTF_8));
            }
        }
        assertThat(listings).isNotEmpty().allMatch(listing -> listing.contains(Yen.class.getName()));
        return listings;
    }
}
