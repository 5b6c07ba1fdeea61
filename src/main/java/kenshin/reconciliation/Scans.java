package kenshin.reconciliation;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Row;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Long reads of the database, each from end to end in bounded memory. */
@Component
final class Scans {
    private static final int MAX_THREADS = 3;

    private final Database database;

    Scans(Database database) {
        this.database = database;
    }

    /** The action may run queries of its own, but no other scan. */
    void forEach(String sql, Consumer<Row> action, @Nullable Object... parameters) {
        if (database.isOnServer()) {
            database.forEach(sql, action, parameters);
            return;
        }
        // H2 would first copy the whole result to a temporary file.
        database.inTransaction(() -> {
            database.update("set lazy_query_execution true");
            try {
                database.forEach(sql, action, parameters);
            } finally {
                database.update("set lazy_query_execution false");
            }
        });
    }

    /** Waits for all, even if one fails: interrupting a thread inside H2 can corrupt its file. */
    void sideBySide(Runnable... tasks) {
        if (TransactionSynchronizationManager.isActualTransactionActive()) {
            // Other threads would not see what the caller has written and not yet committed.
            Stream.of(tasks).forEach(Runnable::run);
            return;
        }
        ExecutorService threads = Executors.newFixedThreadPool(Math.min(MAX_THREADS, Batch.THREADS));
        try {
            CompletableFuture.allOf(Stream.of(tasks)
                            .map(task -> CompletableFuture.runAsync(task, threads))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            threads.shutdown();
        }
    }
}
