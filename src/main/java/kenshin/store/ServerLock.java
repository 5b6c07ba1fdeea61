package kenshin.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessResourceFailureException;

/** The run lock on PostgreSQL: an advisory lock on a connection of its own, which names its holder. */
final class ServerLock implements RunLock {
    /** Any fixed number will do; the second key keeps installations in different schemas apart. */
    private static final int FIRST_KEY = 1801809523;

    private static final String KEYS = keysOf(ServerSessions.SCHEMA);

    /** Release 0.1.0 locks the first schema of the search path, whether or not the tables are in it. */
    private static final String RELEASED_KEYS = keysOf("current_schema()");

    private static final int MAX_HOLDER_CHARS = 120;

    /**
     * A session's name takes only 63 ASCII characters, and there may be no table yet. So the holder also spells itself
     * in shared locks, one for each character, which every login can read and which end with the session.
     */
    private static final String SPELL = """
            select count(pg_advisory_lock_shared(%d + cast(place as integer), ascii(letter)))
            from regexp_split_to_table(left(?, %d), '') with ordinality as spelt(letter, place) where letter <> ''""".formatted(FIRST_KEY, MAX_HOLDER_CHARS);

    static final String HOLDER = """
            select coalesce(
                (select string_agg(chr(s.objid::integer), '' order by s.classid) from pg_locks s
                 where s.pid = l.pid and s.locktype = 'advisory' and s.mode = 'ShareLock'),
                a.application_name) || coalesce(' from=' || host(a.client_addr), '')
            from pg_locks l join pg_stat_activity a on a.pid = l.pid
            where l.locktype = 'advisory' and l.granted and a.datname = current_database()
              and (l.classid::bigint, l.objid::bigint) in ((%s), (%s))
            order by l.pid = pg_backend_pid()""".formatted(KEYS, RELEASED_KEYS);

    /** A run that lost the lock can commit nothing more, but its open transactions would keep their rows locked. */
    private static final String END_PREDECESSORS = """
            select count(pg_terminate_backend(pid)) from pg_stat_activity
            where datname = current_database() and usename = current_user and application_name = %s""".formatted(ServerSessions.WRITERS_NAME);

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

    private static String keysOf(String schema) {
        return FIRST_KEY + ", hashtext(" + schema + ") & 2147483647";
    }

    private static void lock(Connection connection, String holder) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            // The short wait lets the server notice a holder that was killed a moment ago.
            statement.execute(ServerSessions.COMMON + "; set lock_timeout = '1s'");
            for (String naming : List.of("select set_config('application_name', ?, false)", SPELL)) {
                try (PreparedStatement name = connection.prepareStatement(naming)) {
                    name.setString(1, holder);
                    name.execute();
                }
            }
            try {
                statement.execute(
                        "select pg_advisory_lock(%s); select pg_advisory_lock(%s)".formatted(KEYS, RELEASED_KEYS));
            } catch (SQLException e) {
                if ("55P03".equals(e.getSQLState())) {
                    throw new LockedException(holderOf(statement));
                }
                throw e;
            }
            statement.execute(END_PREDECESSORS);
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
