package kenshin.store;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A job that stopped before its end. What it had committed stands, and it can be resumed. */
public final class JobFailedException extends RuntimeException {
    public JobFailedException(String job, List<Throwable> failures) {
        super("The " + job + " job failed", mostTelling(failures));
    }

    /** The first exception of that type in a chain of causes. */
    public static <T extends Throwable> Optional<T> find(Throwable failure, Class<T> type) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (type.isInstance(cause)) {
                return Optional.of(type.cast(cause));
            }
        }
        return Optional.empty();
    }

    /** A partitioned step adds a failure of its own, which says only that a partition failed. */
    private static @Nullable Throwable mostTelling(List<Throwable> failures) {
        return failures.stream()
                .filter(failure -> failure.getCause() != null || failure instanceof Error)
                .findFirst()
                .or(() -> failures.stream().findFirst())
                .orElse(null);
    }
}
