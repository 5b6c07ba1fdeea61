package kenshin.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessResourceFailureException;

/** The run lock on PostgreSQL: an advisory lock on a connection of its own, which names its holder. */
final class ServerLock implements RunLock {
    /** Any fixed number will do; the second key keeps installations in different schemas apart. */
    private static final String KEYS = "1801809523, hashtext(current_schema()) & 2147483647";

    static final String HOLDER = """
                select a.application_name || coalesce(' from=' || host(a.client_addr), '')
                from pg_locks l join pg_stat_activity a on a.pid = l.pid
                where l.locktype = 'advisory' and l.granted and a.datname = current_database()
                  and (l.classid::bigint, l.objid::bigint) = (%s)""".formatted(KEYS);

    private static final int PING_SECONDS = 30;

    private final Connection connection;

    private ServerLock(Connection connection) {
        this.connection = connection;
    }

    static ServerLock acquire(DatabaseServer server, String holder) {
        try {
            Connection connection = server.connect();
            try {
                lock(connection, holder);
                return new ServerLock(connection);
            } catch (SQLException | LockedException e) {
                connection.close();
                throw e;
            }
        } catch (SQLException e) {
            throw new DataAccessResourceFailureException("Cannot take the run lock", e);
        }
    }

    private static void lock(Connection connection, String holder) throws SQLException {
        try (PreparedStatement name = connection.prepareStatement("select set_config('application_name', ?, false)");
                Statement statement = connection.createStatement()) {
            name.setString(1, holder);
            name.execute();
            // Without keepalives the server would keep the lock of a machine that lost power for two hours.
            statement.execute(
                    "set tcp_keepalives_idle = 60; set tcp_keepalives_interval = 10; set lock_timeout = '1s'");
            try {
                // The short wait lets the server notice a holder that was killed a moment ago.
                statement.execute("select pg_advisory_lock(" + KEYS + ")");
            } catch (SQLException e) {
                if ("55P03".equals(e.getSQLState())) {
                    throw new LockedException(holderOf(statement));
                }
                throw e;
            }
        }
    }

    private static String holderOf(Statement statement) throws SQLException {
        try (ResultSet holder = statement.executeQuery(HOLDER)) {
            return holder.next() ? holder.getString(1) : "";
        }
    }

    @Override
    public synchronized void verify() {
        try {
            if (!connection.isValid(PING_SECONDS)) {
                throw new SQLException("The connection that held the run lock is gone", "08006");
            }
        } catch (SQLException e) {
            throw new DataAccessResourceFailureException("The run lock was lost", e);
        }
    }

    @Override
    public synchronized void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            LoggerFactory.getLogger(ServerLock.class).warn("The lock's connection had already gone", e);
        }
    }
}
