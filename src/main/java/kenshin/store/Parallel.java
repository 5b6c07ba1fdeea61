package kenshin.store;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Does independent pieces of work on all cores, outside any job. */
public final class Parallel {
    private Parallel() {}

    public static void run(Runnable... tasks) {
        forEach(List.of(tasks), Runnable::run);
    }

    /** Returns, or throws a failure, only when every piece has ended. No thread is interrupted: that can damage H2's file. */
    public static <T> void forEach(Collection<T> items, Consumer<T> action) {
        if (TransactionSynchronizationManager.isActualTransactionActive()) {
            // Other threads would not see what the caller has written and not yet committed.
            items.forEach(action);
            return;
        }
        ExecutorService threads = Executors.newFixedThreadPool(Batch.THREADS);
        try {
            CompletableFuture.allOf(items.stream()
                            .map(item -> CompletableFuture.runAsync(() -> action.accept(item), threads))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            threads.shutdown();
        }
    }
}
