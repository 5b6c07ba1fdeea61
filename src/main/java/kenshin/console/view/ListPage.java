package kenshin.console.view;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Part of a list. The next part is found by its key and not by an offset, so the last page costs what the first does.
 *
 * @param next the key after which the list goes on; null at its end
 */
@API(status = INTERNAL)
public record ListPage<T>(List<T> items, @Nullable String next) {
    public static final int SIZE = 50;

    /** How many rows to ask for: one more than is shown tells whether the list goes on. */
    public static final int FETCH = SIZE + 1;

    public static <T> ListPage<T> of(List<T> fetched, Function<T, Object> key) {
        return fetched.size() <= SIZE
                ? new ListPage<>(fetched, null)
                : new ListPage<>(
                        fetched.subList(0, SIZE),
                        key.apply(fetched.get(SIZE - 1)).toString());
    }

    public <R> ListPage<R> map(Function<List<T>, List<R>> whole) {
        return new ListPage<>(whole.apply(items), next);
    }
}
