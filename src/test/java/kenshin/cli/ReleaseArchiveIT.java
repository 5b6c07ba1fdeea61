package kenshin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A newcomer's first hour: the unpacked archive, in an awkward path and the C locale, and the manual word for word. */
class ReleaseArchiveIT {
    @Test
    void theFirstStepsWorkAsTheyAreWritten(@TempDir Path scratch) throws IOException {
        String steps = Pattern.compile("(?s)```sh\n(.*?)```")
                .matcher(Installation.read(Path.of("docs/getting-started.md")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        String script = """
                set -e
                archive=$(ls "$PWD"/target/kenshin-*.tar.gz)
                mkdir -p "%s/請求 システム/work" && cd "%1$s/請求 システム"
                tar xzf "$archive"
                PATH=$(echo "$PWD"/kenshin-*):$PATH
                cd work
                kenshin --version
                kenshin completion | bash -n
                """.formatted(scratch) + steps + "kenshin export balances\n";
        Path file = Files.writeString(scratch.resolve("steps.sh"), script, UTF_8);

        try (Child shell = new Child(
                List.of("sh", file.toString()),
                Map.of("LC_ALL", "C", "KENSHIN_JAVA_OPTS", "-XX:TieredStopAtLevel=1"))) {
            // 900 + 120 × 30 + 140 × 36 − 260 × (4.64 + 1.8), cut, + 260 × 3.49, cut; and the same for 250 kWh.
            assertThat(shell.result().expect(0).out())
                    .containsPattern("kenshin [0-9]")
                    .contains("8,772", "8,442", "difference 0 yen", "A001,-330\nA002,0\n");
        }
    }
}
