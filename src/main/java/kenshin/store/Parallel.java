package kenshin.store;

import java.util.Collection;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Does independent pieces of work on all cores, outside any job. */
public final class Parallel {
    private Parallel() {}

    /** Returns, or throws a failure, only when every piece has ended. No thread is interrupted: that can damage H2's file. */
    public static <T> void forEach(Collection<T> items, Consumer<T> action) {
        ExecutorService threads = Executors.newFixedThreadPool(Batch.THREADS);
        try {
            CompletableFuture.allOf(items.stream()
                            .map(item -> CompletableFuture.runAsync(() -> action.accept(item), threads))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } finally {
            threads.shutdown();
        }
    }
}
