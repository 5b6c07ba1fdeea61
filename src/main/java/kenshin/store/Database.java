package kenshin.store;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/** An open database, spoken to in plain SQL that both H2 and PostgreSQL understand. Parameters go through {@link Values}. */
public final class Database implements AutoCloseable {
    /** A one-column table {@code wanted(id)} of the texts in a collection parameter; joined, it leads both planners. */
    public static final String WANTED = "unnest(cast(? as varchar array)) as wanted(id)";

    private static final int FETCH_ROWS = 2_000;

    private final HikariDataSource pool;
    private final Home home;
    private final boolean onServer;
    private final @Nullable RunLock lock;
    private final JdbcTemplate template;
    private final JdbcClient client;
    private final GuardedTransactions transactions;
    private final Map<Table, CopyFormat> copyFormats = new ConcurrentHashMap<>();

    Database(HikariDataSource pool, Storage storage, @Nullable RunLock lock) {
        this.pool = pool;
        this.home = storage.home();
        this.onServer = storage.server() != null;
        this.lock = lock;
        this.template = new JdbcTemplate(pool);
        this.template.setFetchSize(FETCH_ROWS);
        this.client = JdbcClient.create(template);
        this.transactions = new GuardedTransactions(pool, lock);
    }

    public boolean isOnServer() {
        return onServer;
    }

    /** Whether a live process, this one included, holds the run lock. No other can have the embedded file open. */
    public boolean isBeingWritten() {
        return lock != null
                || (onServer && !list(ServerLock.HOLDER, row -> true).isEmpty());
    }

    public <T> List<T> list(String sql, Function<Row, T> mapper, @Nullable Object... parameters) {
        List<T> all = new ArrayList<>();
        read(sql, row -> all.add(mapper.apply(row)), parameters);
        return all;
    }

    /** The rows whose column has one of the keys, in no order. Given {@code = any(?)}, H2 would search the keys for each row. */
    public <T> List<T> withKeys(String table, String column, Collection<?> keys, Function<Row, T> mapper) {
        return list(
                "select t.* from %s left join %s t on t.%s = wanted.id where t.%3$s is not null"
                        .formatted(WANTED, table, column),
                mapper,
                new LinkedHashSet<>(keys));
    }

    public void deleteWithKeys(String table, String column, Collection<String> keys) {
        String delete = "delete from " + table + " where " + column;
        if (onServer) {
            update(delete + " = any(?)", keys);
        } else {
            updateEach(delete + " = ?", keys, Values::of);
        }
    }

    /** For a query that gives one row at most. */
    public <T> Optional<T> find(String sql, Function<Row, T> mapper, @Nullable Object... parameters) {
        return statement(sql, parameters)
                .query((results, number) -> mapper.apply(new Row(results)))
                .optional();
    }

    /** The query's one number; 0 if it is null or there is no row. */
    public long number(String sql, @Nullable Object... parameters) {
        return statement(sql, parameters)
                .query((results, number) -> results.getLong(1))
                .optional()
                .orElse(0L);
    }

    /** Streams a result of any size. PostgreSQL streams only in a transaction, so this joins or starts one. */
    public void forEach(String sql, Consumer<Row> action, @Nullable Object... parameters) {
        inTransaction(() -> read(sql, action, parameters));
    }

    /** For a query over a whole table. H2 would otherwise first copy its result to a temporary file. Calls cannot nest. */
    public void unbuffered(Runnable queries) {
        if (onServer) {
            queries.run();
            return;
        }
        inTransaction(() -> {
            update("set lazy_query_execution true");
            try {
                queries.run();
            } finally {
                update("set lazy_query_execution false");
            }
        });
    }

    /** Returns the number of rows changed. */
    public int update(String sql, @Nullable Object... parameters) {
        return statement(sql, parameters).update();
    }

    public <T> void updateEach(String sql, Collection<T> items, Function<T, Values> parameters) {
        if (items.isEmpty()) {
            return;
        }
        template.execute(sql, (PreparedStatement statement) -> {
            for (T item : items) {
                int index = 1;
                for (Object value : parameters.apply(item).asList()) {
                    statement.setObject(index++, value);
                }
                statement.addBatch();
            }
            return statement.executeBatch();
        });
    }

    /** Adds rows in the database's fastest way.  */
    public <T> void insert(Table table, Collection<T> items, Function<T, Values> columns) {
        CopyFormat format = onServer && !items.isEmpty() ? copyFormats.computeIfAbsent(table, this::describe) : null;
        if (format != null && format.knowsEveryType()) {
            template.execute((Connection connection) -> format.copy(connection, table, items, columns));
        } else {
            updateEach(table.insert(), items, columns);
        }
    }

    public void inTransaction(Runnable work) {
        new TransactionTemplate(transactions).executeWithoutResult(status -> work.run());
    }

    /** Every transaction that this thread makes during the work has to pass the fence. */
    public void fenced(Fence fence, Runnable work) {
        transactions.fenced(fence, work);
    }

    /** Lets several queries see one moment, though a run may be writing meanwhile. */
    public <T> T inSnapshot(Supplier<T> queries) {
        TransactionTemplate snapshot = new TransactionTemplate(transactions);
        if (onServer) {
            snapshot.setIsolationLevel(TransactionDefinition.ISOLATION_REPEATABLE_READ);
        }
        return requireNonNull(snapshot.execute(status -> queries.get()));
    }

    /** Returns once every commit so far would outlast a power cut. On PostgreSQL each commit already does. */
    public void sync() {
        if (!onServer) {
            template.execute("checkpoint sync");
        }
    }

    public DataSource dataSource() {
        return pool;
    }

    PlatformTransactionManager transactions() {
        return transactions;
    }

    @Override
    public void close() {
        try (lock) {
            boolean compact;
            try (pool) {
                compact = lock != null
                        && !onServer
                        && Compaction.isDue(this, pool.getHikariPoolMXBean().getTotalConnections());
            }
            if (compact) {
                Compaction.run(home);
            }
        }
    }

    private void read(String sql, Consumer<Row> action, @Nullable Object... parameters) {
        statement(sql, parameters).query((ResultSet results) -> {
            Row row = new Row(results);
            while (results.next()) {
                action.accept(row);
            }
            return row;
        });
    }

    private CopyFormat describe(Table table) {
        return requireNonNull(
                template.execute(table.select(), (PreparedStatement query) -> new CopyFormat(query.getMetaData())));
    }

    private JdbcClient.StatementSpec statement(String sql, @Nullable Object... parameters) {
        return client.sql(sql).params(Values.of(parameters).asList());
    }
}
