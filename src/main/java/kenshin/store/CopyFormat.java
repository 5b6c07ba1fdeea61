package kenshin.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;

/** One table's rows in the binary format of PostgreSQL's COPY, which is its fastest way in. */
final class CopyFormat {
    private static final byte[] HEADER = "PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0".getBytes(ISO_8859_1);
    private static final long EPOCH_DAY = LocalDate.of(2000, 1, 1).toEpochDay();
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int END_OR_NULL = -1;
    private static final Set<Integer> KNOWN_TYPES =
            Set.of(Types.BIGINT, Types.INTEGER, Types.DATE, Types.BIT, Types.VARCHAR, Types.BINARY);

    private final int[] types;

    /** Takes the columns' description. */
    CopyFormat(ResultSetMetaData columns) throws SQLException {
        types = new int[columns.getColumnCount()];
        for (int index = 0; index < types.length; index++) {
            types[index] = columns.getColumnType(index + 1);
        }
    }

    /** Every large table has only these. */
    boolean knowsEveryType() {
        return Arrays.stream(types).allMatch(KNOWN_TYPES::contains);
    }

    <T> long copy(Connection connection, Table table, Collection<T> items, Function<T, Values> columns)
            throws SQLException {
        CopyIn copy = connection.unwrap(PGConnection.class).getCopyAPI().copyIn(table.copy());
        try {
            send(copy, items, columns);
            return copy.endCopy();
        } finally {
            // While a copy is open, a rollback would wait for it for ever.
            if (copy.isActive()) {
                copy.cancelCopy();
            }
        }
    }

    /** Sends as it goes, so that the server works while the next rows are being made. */
    private <T> void send(CopyIn copy, Collection<T> items, Function<T, Values> columns) throws SQLException {
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).put(HEADER);
        for (T item : items) {
            List<@Nullable Object> values = columns.apply(item).asList();
            withRoom(copy, buffer, Short.BYTES).putShort((short) values.size());
            for (int index = 0; index < types.length; index++) {
                put(copy, withRoom(copy, buffer, Integer.BYTES + Long.BYTES), types[index], values.get(index));
            }
        }
        withRoom(copy, buffer, Short.BYTES).putShort((short) END_OR_NULL);
        copy.writeToCopy(buffer.array(), buffer.arrayOffset(), buffer.position());
    }

    private static void put(CopyIn copy, ByteBuffer buffer, int type, @Nullable Object value) throws SQLException {
        if (value == null) {
            buffer.putInt(END_OR_NULL);
            return;
        }
        switch (type) {
            case Types.BIGINT -> buffer.putInt(Long.BYTES).putLong(((Number) value).longValue());
            case Types.INTEGER -> buffer.putInt(Integer.BYTES).putInt(Math.toIntExact(((Number) value).longValue()));
            case Types.DATE ->
                buffer.putInt(Integer.BYTES).putInt(Math.toIntExact(((LocalDate) value).toEpochDay() - EPOCH_DAY));
            case Types.BIT -> buffer.putInt(1).put((byte) ((Boolean) value ? 1 : 0));
            case Types.VARCHAR -> putBytes(copy, buffer, ((String) value).getBytes(UTF_8));
            case Types.BINARY -> putBytes(copy, buffer, (byte[]) value);
            default -> throw new IllegalArgumentException("No binary form for SQL type " + type);
        }
    }

    private static void putBytes(CopyIn copy, ByteBuffer buffer, byte[] bytes) throws SQLException {
        buffer.putInt(bytes.length);
        if (withRoom(copy, buffer, bytes.length).remaining() >= bytes.length) {
            buffer.put(bytes);
        } else {
            copy.writeToCopy(bytes, 0, bytes.length);
        }
    }

    private static ByteBuffer withRoom(CopyIn copy, ByteBuffer buffer, int bytes) throws SQLException {
        if (buffer.remaining() < bytes) {
            copy.writeToCopy(buffer.array(), buffer.arrayOffset(), buffer.position());
            buffer.clear();
        }
        return buffer;
    }
}
