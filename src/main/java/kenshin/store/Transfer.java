package kenshin.store;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kenshin.core.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** Copies an embedded database into PostgreSQL. It asks the catalogue what there is, so a new table needs no change here. */
public final class Transfer {
    private static final String TABLES = """
            select lower(table_name) as name from information_schema.tables where table_schema = current_schema
                and table_type = 'BASE TABLE' and table_name <> 'flyway_schema_history' order by 1""";
    private static final String REFERENCED = """
            select lower(parent.table_name) as name from information_schema.referential_constraints r
            join information_schema.table_constraints child on child.constraint_name = r.constraint_name
            join information_schema.table_constraints parent on parent.constraint_name = r.unique_constraint_name
            where lower(child.table_name) = ? and parent.table_name <> child.table_name""";

    private final Database from;
    private final Database to;
    private final Set<String> copied = new HashSet<>();

    private Transfer(Database from, Database to) {
        this.from = from;
        this.to = to;
    }

    public static boolean isEmpty(Database database) {
        return tablesOf(database).stream()
                .allMatch(table -> database.number("select 1 from " + table + " limit 1") == 0);
    }

    /** Call it in a transaction of the target, so that all of it arrives or none. Both have the same schema version. */
    public static void copy(Database from, Database to, Progress progress) {
        Transfer transfer = new Transfer(from, to);
        List<String> tables = tablesOf(from);
        tables.forEach(table -> transfer.copyTable(table, progress));
        progress.end();
        transfer.copyCounters();
        to.update("analyze " + String.join(", ", tables));
    }

    private static List<String> tablesOf(Database database) {
        return database.list(TABLES, row -> row.text("name"));
    }

    private void copyTable(String table, Progress progress) {
        if (!copied.add(table)) {
            return;
        }
        from.list(REFERENCED, row -> row.text("name"), table).forEach(parent -> copyTable(parent, progress));
        long rows = from.number("select count(*) from " + table);
        progress.begin(Message.of("backup.copying", table), rows);
        from.unbuffered(() -> new JdbcTemplate(from.dataSource())
                .query("select * from " + table, (ResultSet results) -> {
                    copyRows(table, results, progress);
                    return table;
                }));
        if (to.number("select count(*) from " + table) != rows) {
            throw new IllegalStateException("Not every row of " + table + " arrived");
        }
    }

    private void copyRows(String table, ResultSet results, Progress progress) throws SQLException {
        ResultSetMetaData columns = results.getMetaData();
        List<String> names = new ArrayList<>();
        for (int column = 1; column <= columns.getColumnCount(); column++) {
            names.add(columns.getColumnName(column));
        }
        Table target = new Table(table, String.join(", ", names));
        List<Values> page = new ArrayList<>();
        for (boolean more = results.next(); more; ) {
            @Nullable Object[] values = new Object[names.size()];
            for (int index = 0; index < values.length; index++) {
                values[index] = valueOf(results, index + 1, columns.getColumnType(index + 1));
            }
            page.add(Values.of(values));
            more = results.next();
            if (!more || page.size() == Batch.chunkSize()) {
                // Plain inserts take every type, which the binary COPY of Database.insert does not.
                to.updateEach(target.insert(), page, row -> row);
                progress.advance(page.size());
                page.clear();
            }
        }
    }

    private static @Nullable Object valueOf(ResultSet results, int column, int type) throws SQLException {
        return switch (type) {
            case Types.DATE -> results.getObject(column, LocalDate.class);
            case Types.TIMESTAMP -> results.getObject(column, LocalDateTime.class);
            case Types.TIMESTAMP_WITH_TIMEZONE -> results.getObject(column, OffsetDateTime.class);
            case Types.CLOB -> results.getString(column);
            case Types.BLOB -> results.getBytes(column);
            default -> results.getObject(column);
        };
    }

    /** Each sequence and identity column goes on from the number that it would have given next. */
    private void copyCounters() {
        from.forEach(
                "select lower(sequence_name) as name, base_value from information_schema.sequences",
                row -> to.number(
                        "select setval(cast(? as regclass), ?, false)", row.text("name"), row.number("base_value")));
        from.forEach(
                """
                select lower(table_name) as name, lower(column_name) as counter, identity_base from information_schema.columns
                where table_schema = current_schema and is_identity = 'YES'""",
                row -> to.number(
                        "select setval(pg_get_serial_sequence(?, ?), ?, false)",
                        row.text("name"),
                        row.text("counter"),
                        row.number("identity_base")));
    }
}
