package kenshin.store;

import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.JdbcTransactionObjectSupport;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.DefaultTransactionStatus;

/** Commits only while this process still has the right to write: the run lock, or a worker's lease. */
final class GuardedTransactions extends JdbcTransactionManager {
    private static final ThreadLocal<Fence> FENCE = new ThreadLocal<>();

    private final transient @Nullable RunLock lock;

    GuardedTransactions(DataSource dataSource, @Nullable RunLock lock) {
        super(dataSource);
        this.lock = lock;
    }

    void fenced(Fence fence, Runnable work) {
        FENCE.set(fence);
        try {
            work.run();
        } finally {
            FENCE.remove();
        }
    }

    @Override
    protected void prepareTransactionalConnection(Connection connection, TransactionDefinition definition)
            throws SQLException {
        super.prepareTransactionalConnection(connection, definition);
        if (FENCE.get() != null) {
            FENCE.get().atBegin(connection);
        }
    }

    @Override
    protected void prepareForCommit(DefaultTransactionStatus status) {
        if (status.isNewTransaction() && lock != null) {
            lock.verify();
        }
        if (status.isNewTransaction() && FENCE.get() != null) {
            FENCE.get().beforeCommit();
        }
    }

    /** A broken connection has nothing to roll back, and the attempt's failure would hide why it broke. */
    @Override
    protected void doRollback(DefaultTransactionStatus status) {
        try {
            JdbcTransactionObjectSupport transaction = (JdbcTransactionObjectSupport) status.getTransaction();
            if (!transaction.getConnectionHolder().getConnection().isClosed()) {
                super.doRollback(status);
            }
        } catch (SQLException e) {
            throw translateException("JDBC rollback", e);
        }
    }
}
