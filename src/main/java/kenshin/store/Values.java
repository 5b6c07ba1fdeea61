package kenshin.store;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import kenshin.core.Coded;
import kenshin.core.Message;
import kenshin.core.SupplyPoint;
import kenshin.core.Yen;
import org.jspecify.annotations.Nullable;

/** The parameters of one statement, or the columns of one row, as the driver takes them: the reverse of {@link Row}. */
public final class Values {
    private final @Nullable Object[] values;

    private Values(@Nullable Object[] values) {
        this.values = values;
    }

    /** A collection becomes an array of texts, for {@code = any(?)}. */
    public static Values of(@Nullable Object... values) {
        @Nullable Object[] stored = new Object[values.length];
        for (int index = 0; index < values.length; index++) {
            stored[index] = stored(values[index]);
        }
        return new Values(stored);
    }

    List<@Nullable Object> asList() {
        return Arrays.asList(values);
    }

    private static @Nullable Object stored(@Nullable Object value) {
        // The usual cases come first, because a test for an interface is slow when it fails.
        if (value == null || value instanceof String || value instanceof Number || value instanceof LocalDate) {
            return value;
        }
        if (value instanceof Yen yen) {
            return yen.sen();
        }
        if (value instanceof SupplyPoint || value instanceof YearMonth) {
            return value.toString();
        }
        if (value instanceof Coded coded) {
            return coded.code();
        }
        if (value instanceof Message message) {
            return message.pack();
        }
        if (value instanceof Instant instant) {
            return instant.atOffset(ZoneOffset.UTC);
        }
        return value instanceof Collection<?> texts
                ? texts.stream().map(Object::toString).toArray(String[]::new)
                : value;
    }
}
