package kenshin.formats.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import kenshin.core.BadFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsFileTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "# only a comment\n", "---\n", "import:\n  # settle_seconds: 5\ncolumns:\n"})
    void aFileThatSetsNothingIsTheDefault(String text) {
        assertThat(read(text)).isEqualTo(new Settings(new BigDecimal("0.1"), 10, 2, Map.of()));
    }

    @Test
    void aColumnTakesOneOtherNameOrSeveral() {
        assertThat(read("""
                import: {max_bad_share: 0.25, settle_seconds: 0}
                columns:
                  kwh: 今月分
                  contract_id: [組合員コード, 2024]
                """))
                .isEqualTo(new Settings(
                        new BigDecimal("0.25"),
                        10,
                        0,
                        Map.of("kwh", List.of("今月分"), "contract_id", List.of("組合員コード", "2024"))));
    }

    @Test
    void reportsEveryFault() {
        BadFileException refused = catchThrowableOfType(BadFileException.class, () -> read("""
                import:
                  max_bad_share: 10
                  settle_second: 5
                columns:
                  kwh: 量
                  name: 量
                """));

        assertThat(refused.faults())
                .map(fault -> fault.line() + " " + fault.message().key())
                .containsExactly("2 yaml.out_of_range", "3 yaml.misspelt_key", "6 yaml.heading_twice");
    }

    private static Settings read(String text) {
        return SettingsFile.read(text.getBytes(UTF_8));
    }
}
