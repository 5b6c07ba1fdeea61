package kenshin.formats.zengin;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * What each 振替結果コード means: the standard digits, and an agency's own codes.
 *
 * @param own by the code's character, or by {@link #BLANK}; an empty meaning is "not yet known"
 */
@API(status = INTERNAL)
public record ResultCodes(Map<String, Optional<ResultCode>> own) {
    public static final ResultCodes STANDARD = new ResultCodes(Map.of());

    /** The name of a code that is a space. */
    public static final String BLANK = "blank";

    public ResultCodes {
        own = Map.copyOf(own);
    }

    /** Empty if the bank does not know yet. A code that nobody has explained is the file's fault. */
    Optional<ResultCode> read(RecordBytes record, Field field) {
        String code = record.isBlank(field) ? BLANK : record.text(field);
        if (own.containsKey(code)) {
            return own.get(code);
        }
        if (code.length() != 1 || !Debit.RESULT_CODES.contains(code)) {
            throw record.fault("zengin.unmapped_result", field, code);
        }
        return Optional.of(ResultCode.ofDigit(Integer.parseInt(code)));
    }
}
