package kenshin.store;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/** Does real work in a transaction that is never committed, so that not even a kill leaves anything of it. */
@API(status = INTERNAL)
@Component
public record Rehearsal(Database database) {
    /** The command under which a rehearsal takes the run lock. A run that finds it held under this name waits. */
    public static final String COMMAND = "preview";

    private static final Duration PATIENCE = Duration.ofMinutes(15);
    private static final Duration PAUSE = Duration.ofMillis(200);

    /** Needs the run lock, since a run would otherwise meet its rows. The work must stay on this thread. */
    public <T> T undone(Supplier<T> work) {
        return requireNonNull(
                transaction(TransactionDefinition.PROPAGATION_REQUIRES_NEW).execute(status -> {
                    status.setRollbackOnly();
                    return work.get();
                }));
    }

    /** A part of a rehearsal that is taken back if it throws, after which the rest can go on. */
    public void attempt(Runnable work) {
        transaction(TransactionDefinition.PROPAGATION_NESTED).executeWithoutResult(status -> work.run());
    }

    /** A night must not be lost because a clerk was looking at a file. */
    static RunLock waitedOut(Supplier<RunLock> acquire) {
        for (long tries = PATIENCE.dividedBy(PAUSE); ; tries--) {
            try {
                return acquire.get();
            } catch (LockedException e) {
                if (tries <= 0 || !e.holder().startsWith(COMMAND + " ")) {
                    throw e;
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    private TransactionTemplate transaction(int propagation) {
        JdbcTransactionManager manager = new JdbcTransactionManager(database.dataSource());
        // Otherwise every count would wait in memory for a commit that never comes.
        manager.setTransactionSynchronization(JdbcTransactionManager.SYNCHRONIZATION_NEVER);
        TransactionTemplate transaction = new TransactionTemplate(manager);
        transaction.setPropagationBehavior(propagation);
        return transaction;
    }
}
