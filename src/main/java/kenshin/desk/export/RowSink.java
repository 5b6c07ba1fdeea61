package kenshin.desk.export;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import kenshin.core.Yen;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Takes the rows of a table. */
@API(status = API.Status.INTERNAL)
public interface RowSink {
    /** Only JSON has room for the nested fields, so only JSON asks for them. */
    void row(List<?> cells, Supplier<Map<String, ?>> nested);

    default void row(@Nullable Object... cells) {
        row(Arrays.asList(cells), Map::of);
    }

    /** A name for each value, with money as a number and everything else that is no number as text. */
    static Map<String, @Nullable Object> fields(List<String> names, List<?> values) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (int index = 0; index < names.size(); index++) {
            Object value = values.get(index);
            fields.put(
                    names.get(index),
                    value instanceof Yen yen
                            ? yen.toDecimal()
                            : value == null || value instanceof Number ? value : value.toString());
        }
        return fields;
    }
}
