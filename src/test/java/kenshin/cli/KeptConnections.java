package kenshin.cli;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Hands a test's next command the PostgreSQL sessions that its last one closed, wiped of settings and locks. Starting a
 * session costs the server more than all that a small test's command then asks of it.
 */
final class KeptConnections extends org.postgresql.Driver {
    private static final Map<String, Deque<Connection>> IDLE_BY_URL = new ConcurrentHashMap<>();

    static {
        try {
            DriverManager.deregisterDriver(DriverManager.getDriver("jdbc:postgresql:"));
            DriverManager.registerDriver(new KeptConnections());
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private KeptConnections() {}

    static void start(String url) {
        IDLE_BY_URL.put(url, new ConcurrentLinkedDeque<>());
    }

    static void stop(String url) {
        try {
            for (Connection idle : Objects.requireNonNullElse(IDLE_BY_URL.remove(url), List.<Connection>of())) {
                idle.close();
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public Connection connect(String url, Properties properties) throws SQLException {
        Deque<Connection> idle = IDLE_BY_URL.get(url);
        if (idle == null) {
            return super.connect(url, properties);
        }
        Connection kept = idle.pollFirst();
        return lent(url, kept != null && kept.isValid(0) ? kept : super.connect(url, properties));
    }

    private static Connection lent(String url, Connection real) {
        AtomicBoolean closed = new AtomicBoolean();
        InvocationHandler handler = (proxy, method, arguments) -> {
            if (method.getName().equals("close")) {
                if (!closed.getAndSet(true)) {
                    takeBack(url, real);
                }
                return null;
            }
            if (closed.get() && method.getDeclaringClass() != Object.class) {
                return switch (method.getName()) {
                    case "isClosed" -> true;
                    case "isValid" -> false;
                    default -> throw new SQLException("The connection is closed", "08003");
                };
            }
            try {
                return method.invoke(real, arguments);
            } catch (InvocationTargetException e) {
                throw e.getTargetException();
            }
        };
        return (Connection) Proxy.newProxyInstance(
                KeptConnections.class.getClassLoader(), new Class<?>[] {Connection.class}, handler);
    }

    private static void takeBack(String url, Connection real) throws SQLException {
        Deque<Connection> idle = IDLE_BY_URL.get(url);
        if (idle == null || real.isClosed() || !real.getAutoCommit()) {
            real.close();
            return;
        }
        try (Statement statement = real.createStatement()) {
            statement.execute("discard all");
            idle.addFirst(real);
        } catch (SQLException ended) {
            real.close();
        }
    }
}
