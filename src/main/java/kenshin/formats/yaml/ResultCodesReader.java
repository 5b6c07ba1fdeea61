package kenshin.formats.yaml;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import kenshin.core.Message;
import kenshin.formats.zengin.ResultCode;
import kenshin.formats.zengin.ResultCodes;

/** Reads {@code bank.result_codes}: what a collection agency's own codes mean. */
final class ResultCodesReader {
    private static final Map<String, Optional<ResultCode>> MEANINGS = Map.of(
            "collected", Optional.of(ResultCode.COLLECTED),
            "failed", Optional.of(ResultCode.OTHER),
            "stopped_by_us", Optional.of(ResultCode.STOPPED_BY_ORIGINATOR),
            "not_yet_known", Optional.empty());

    private ResultCodesReader() {}

    static ResultCodes read(YamlValue value) {
        Map<String, Optional<ResultCode>> own = new HashMap<>();
        value.entries().orElse(Map.of()).forEach((code, meaning) -> {
            // 0 is what a request carries, and means collected everywhere.
            if (code.matches("[!-~ｦ-ﾟ&&[^0]]") || code.equals(ResultCodes.BLANK)) {
                meaning.oneOf(MEANINGS).ifPresent(result -> own.put(code, result));
            } else {
                meaning.fault(Message.of("zengin.not_a_result_code", YamlValue.masked(code)));
            }
        });
        return new ResultCodes(own);
    }
}
