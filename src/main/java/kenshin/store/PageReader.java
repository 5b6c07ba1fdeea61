package kenshin.store;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.ItemStreamReader;

/**
 * Reads items in key order, a page at a time, and resumes after the last key that was committed. Unlike Spring Batch's
 * paging reader, it lets a page be put together from several queries.
 */
public final class PageReader<T> implements ItemStreamReader<T> {
    private static final String POSITION = "after";

    private final Function<String, List<T>> pageAfter;
    private final Function<T, String> keyOf;
    private final Deque<T> page = new ArrayDeque<>();
    private String position;

    /** Reading starts after the given key, and ends with the first empty page. */
    public PageReader(String after, Function<String, List<T>> pageAfter, Function<T, String> keyOf) {
        this.position = after;
        this.pageAfter = pageAfter;
        this.keyOf = keyOf;
    }

    @Override
    public void open(ExecutionContext context) {
        position = context.getString(POSITION, position);
    }

    @Override
    public @Nullable T read() {
        if (page.isEmpty()) {
            page.addAll(pageAfter.apply(position));
        }
        T item = page.poll();
        if (item != null) {
            position = keyOf.apply(item);
        }
        return item;
    }

    @Override
    public void update(ExecutionContext context) {
        context.putString(POSITION, position);
    }
}
