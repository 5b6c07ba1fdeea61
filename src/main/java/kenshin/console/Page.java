package kenshin.console;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Part of a list. The next part is found by its key and not by an offset, so the last page costs what the first does.
 *
 * @param next the key after which the list goes on; null at its end
 */
record Page<T>(List<T> items, @Nullable String next) {
    static final int SIZE = 50;

    /** How many rows to ask for: one more than is shown tells whether the list goes on. */
    static final int FETCH = SIZE + 1;

    static <T> Page<T> of(List<T> fetched, Function<T, Object> key) {
        return fetched.size() <= SIZE
                ? new Page<>(fetched, null)
                : new Page<>(
                        fetched.subList(0, SIZE),
                        key.apply(fetched.get(SIZE - 1)).toString());
    }

    <R> Page<R> map(Function<List<T>, List<R>> whole) {
        return new Page<>(whole.apply(items), next);
    }
}
