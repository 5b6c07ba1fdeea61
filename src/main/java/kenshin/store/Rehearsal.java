package kenshin.store;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import kenshin.core.RefusedException;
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

    /** Likewise for one form's act. */
    public static final String FORM = "console";

    /** A rehearsal is given up long before a run tires of waiting for it. */
    private static final Duration LONGEST = Duration.ofMinutes(10);

    private static final Duration PATIENCE = Duration.ofMinutes(60);

    /** A holder has no name for a moment as it comes or goes. */
    private static final int TRIES_WITHOUT_A_NAME = 3;

    private static final Duration PAUSE = Duration.ofMillis(200);

    /** Needs the run lock, since a run would otherwise meet its rows. The work must stay on this thread. */
    public <T> T undone(Supplier<T> work) {
        return undone(LONGEST, work);
    }

    <T> T undone(Duration longest, Supplier<T> work) {
        long started = System.nanoTime();
        TransactionTemplate transaction = transaction(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
        transaction.setTimeout((int) longest.toSeconds());
        try {
            return requireNonNull(transaction.execute(status -> {
                status.setRollbackOnly();
                return work.get();
            }));
        } catch (RuntimeException e) {
            // The driver or Spring may be the first to notice, and a loader may have wrapped what they threw.
            throw System.nanoTime() - started < longest.minus(PAUSE).toNanos()
                    ? e
                    : new RefusedException("upload.too_long", longest.toMinutes());
        }
    }

    /** A part of a rehearsal that is taken back if it throws, after which the rest can go on. */
    public void attempt(Runnable work) {
        transaction(TransactionDefinition.PROPAGATION_NESTED).executeWithoutResult(status -> work.run());
    }

    /** A night must not be lost because a clerk was looking at a file, or confirming a form. */
    static RunLock waitedOut(Supplier<RunLock> acquire) {
        int nameless = 0;
        for (long tries = PATIENCE.dividedBy(PAUSE); ; tries--) {
            try {
                return acquire.get();
            } catch (LockedException e) {
                nameless = e.holder().isBlank() ? nameless + 1 : 0;
                boolean brief = e.holder().isBlank()
                        ? nameless < TRIES_WITHOUT_A_NAME
                        : e.holder().startsWith(COMMAND + " ") || e.holder().startsWith(FORM + " ");
                if (tries <= 0 || !brief) {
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
