package kenshin.store;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.AbstractDataSource;

/**
 * Connections to the embedded database that take turns to write. H2 saves its tables and undo logs one after another, so
 * a save that one thread's commit starts can catch another thread's transaction half recorded, and a kill then leaves
 * part of it behind (h2database issue 2080). Queries, and all work between statements, still run side by side.
 *
 * <p>A statement that waits for a row keeps its turn, so two open transactions must not write the same row.
 */
final class OneWriteAtATime extends AbstractDataSource {
    private static final Set<String> CONNECTION_WRITES = Set.of("commit", "rollback", "setAutoCommit", "close");
    private static final Set<String> STATEMENT_WRITES =
            Set.of("execute", "executeUpdate", "executeLargeUpdate", "executeBatch", "executeLargeBatch");

    /** Spring Batch takes its ids with a query, and a sequence saves itself now and then. */
    private static final String SEQUENCE_CALL = "next value for";

    private final String url;
    private final Lock turn = new ReentrantLock();

    OneWriteAtATime(String url) {
        this.url = url;
    }

    @Override
    public Connection getConnection() throws SQLException {
        // A new connection runs the URL's settings as statements.
        turn.lock();
        try {
            return (Connection) takingTurns(DriverManager.getConnection(url), Connection.class, CONNECTION_WRITES);
        } finally {
            turn.unlock();
        }
    }

    @Override
    public Connection getConnection(String user, String password) throws SQLException {
        return getConnection();
    }

    private Object takingTurns(Object target, Class<?> type, Set<String> writes) {
        return Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    if (!writes.contains(method.getName()) && !callsSequence(arguments)) {
                        return call(target, method, arguments);
                    }
                    turn.lock();
                    try {
                        return call(target, method, arguments);
                    } finally {
                        turn.unlock();
                    }
                });
    }

    private static boolean callsSequence(Object @Nullable [] arguments) {
        return arguments != null && arguments[0] instanceof String sql && sql.contains(SEQUENCE_CALL);
    }

    private @Nullable Object call(Object target, Method method, Object @Nullable [] arguments) throws Throwable {
        try {
            Object result = method.invoke(target, arguments);
            return result instanceof Statement && Statement.class.isAssignableFrom(method.getReturnType())
                    ? takingTurns(result, method.getReturnType(), STATEMENT_WRITES)
                    : result;
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }
}
