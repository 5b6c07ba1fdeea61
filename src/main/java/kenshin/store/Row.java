package kenshin.store;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import kenshin.core.Coded;
import kenshin.core.Message;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.core.Yen;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.UncategorizedSQLException;

/** The current row of a query, read as the project's own values. A getter without {@code OrNull} throws on null. */
public final class Row {
    private final ResultSet results;
    private final Map<String, Integer> indexes = new HashMap<>();

    Row(ResultSet results) {
        this.results = results;
    }

    public String text(String column) {
        return requireNonNull(textOrNull(column), column);
    }

    public @Nullable String textOrNull(String column) {
        return read(() -> results.getString(indexOf(column)));
    }

    /** Null, as a sum over no rows gives, reads as 0. */
    public long number(String column) {
        return requireNonNull(read(() -> results.getLong(indexOf(column))));
    }

    public @Nullable Long numberOrNull(String column) {
        return read(() -> {
            long number = results.getLong(indexOf(column));
            return results.wasNull() ? null : number;
        });
    }

    public int integer(String column) {
        return Math.toIntExact(number(column));
    }

    public boolean flag(String column) {
        return requireNonNull(read(() -> results.getBoolean(indexOf(column))));
    }

    /** Without the zeros that the column's scale adds. */
    public BigDecimal decimal(String column) {
        BigDecimal stripped = requireNonNull(read(() -> results.getBigDecimal(indexOf(column))), column)
                .stripTrailingZeros();
        return stripped.setScale(Math.max(0, stripped.scale()));
    }

    public Yen yen(String column) {
        return new Yen(number(column));
    }

    public LocalDate date(String column) {
        return requireNonNull(dateOrNull(column), column);
    }

    public @Nullable LocalDate dateOrNull(String column) {
        return read(() -> results.getObject(indexOf(column), LocalDate.class));
    }

    public Instant instant(String column) {
        return requireNonNull(instantOrNull(column), column);
    }

    public @Nullable Instant instantOrNull(String column) {
        OffsetDateTime time = read(() -> results.getObject(indexOf(column), OffsetDateTime.class));
        return time == null ? null : time.toInstant();
    }

    public YearMonth month(String column) {
        return requireNonNull(monthOrNull(column), column);
    }

    public @Nullable YearMonth monthOrNull(String column) {
        String month = textOrNull(column);
        return month == null
                ? null
                : YearMonth.of(Integer.parseInt(month, 0, 4, 10), Integer.parseInt(month, 5, 7, 10));
    }

    public byte[] bytes(String column) {
        return requireNonNull(read(() -> results.getBytes(indexOf(column))), column);
    }

    public Message message(String column) {
        return Message.unpack(text(column));
    }

    public <E extends Enum<E> & Coded> E code(String column, Class<E> type) {
        return Coded.of(type, text(column));
    }

    public SupplyPoint supplyPoint() {
        return new SupplyPoint(text("supply_point"));
    }

    public UsagePeriod period() {
        return new UsagePeriod(date("period_start"), date("reading_date"));
    }

    /** The drivers fold a name's case at every call. */
    private int indexOf(String column) throws SQLException {
        Integer index = indexes.get(column);
        if (index == null) {
            index = results.findColumn(column);
            indexes.put(column, index);
        }
        return index;
    }

    private <T> @Nullable T read(Getter<T> getter) {
        try {
            return getter.get();
        } catch (SQLException e) {
            throw new UncategorizedSQLException("Reading a column", null, e);
        }
    }

    @FunctionalInterface
    private interface Getter<T> {
        @Nullable
        T get() throws SQLException;
    }
}
