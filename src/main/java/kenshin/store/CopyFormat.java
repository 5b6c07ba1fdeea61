package kenshin.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.time.temporal.TemporalAccessor;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows in the text format of PostgreSQL's COPY, which is its fastest way in. */
final class CopyFormat {
    private CopyFormat() {}

    static byte[] encode(List<Values> rows) {
        StringBuilder text = new StringBuilder(rows.size() * 128);
        for (Values row : rows) {
            for (Object value : row.asList()) {
                append(text, value);
                text.append('\t');
            }
            text.setCharAt(text.length() - 1, '\n');
        }
        return text.toString().getBytes(UTF_8);
    }

    private static void append(StringBuilder text, @Nullable Object value) {
        if (value == null) {
            text.append("\\N");
        } else if (value instanceof String string) {
            text.append(string.replace("\\", "\\\\")
                    .replace("\t", "\\t")
                    .replace("\n", "\\n")
                    .replace("\r", "\\r"));
        } else if (value instanceof byte[] bytes) {
            HexFormat.of().formatHex(text.append("\\\\x"), bytes);
        } else if (value instanceof BigDecimal decimal) {
            text.append(decimal.toPlainString());
        } else if (value instanceof Number || value instanceof Boolean || value instanceof TemporalAccessor) {
            text.append(value);
        } else {
            throw new IllegalArgumentException("No stored form for " + value.getClass());
        }
    }
}
