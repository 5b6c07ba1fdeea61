package kenshin.formats.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import kenshin.core.BadFileException;
import kenshin.formats.zengin.ResultCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultCodesReaderTest {
    @Test
    void aCodeIsALetterADigitOrABlank() {
        assertThat(read("N: not_yet_known, 7: stopped_by_us, blank: collected, ｱ: failed")
                        .resultCodes()
                        .own())
                .isEqualTo(Map.of(
                        "N", Optional.empty(),
                        "7", Optional.of(ResultCode.STOPPED_BY_ORIGINATOR),
                        "blank", Optional.of(ResultCode.COLLECTED),
                        "ｱ", Optional.of(ResultCode.OTHER)));
    }

    @ParameterizedTest
    @CsvSource({"0: failed, 0 cannot", "EE: failed, EE cannot", "Ｅ: failed, half-width", "E: maybe, stopped_by_us"})
    void anythingElseIsRefused(String mapping, String words) {
        assertThatThrownBy(() -> read(mapping))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining(words);
    }

    private static Settings read(String codes) {
        return SettingsFile.read(("bank: {result_codes: {" + codes + "}}").getBytes(UTF_8));
    }
}
