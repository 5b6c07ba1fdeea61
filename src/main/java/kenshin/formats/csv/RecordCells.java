package kenshin.formats.csv;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A record as the cells that would give it, so that one refused at a later stage can be handed back too. */
final class RecordCells {
    private RecordCells() {}

    /** Pairs the values with the first columns. */
    static Map<String, String> of(List<String> columns, @Nullable Object... values) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (int at = 0; at < values.length; at++) {
            Object value = values[at];
            cells.put(
                    columns.get(at),
                    value instanceof BigDecimal number ? number.toPlainString() : Objects.toString(value, ""));
        }
        return cells;
    }
}
