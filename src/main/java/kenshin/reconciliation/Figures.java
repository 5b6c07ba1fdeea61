package kenshin.reconciliation;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;

/** A month's figures, per retailer and reading date. Any thread may add to them. */
final class Figures {
    /** The retailer of a reading that no contract claims. */
    static final String NO_RETAILER = "";

    private static final int FIGURES = Figure.values().length;

    private final Map<Key, Cells> cells = new ConcurrentHashMap<>();

    /** Without a date, it has what belongs to the retailer as a whole, and rejected rows whose date is unreadable. */
    record Key(String retailer, @Nullable LocalDate readingDate) {
        private static final Comparator<Key> ORDER = Comparator.comparing((Key key) -> key.retailer.equals(NO_RETAILER))
                .thenComparing(Key::retailer)
                .thenComparing(Key::readingDate, Comparator.nullsLast(Comparator.naturalOrder()));
    }

    /** The figures of one key. */
    static final class Cells {
        private final AtomicLongArray values = new AtomicLongArray(FIGURES);

        @SuppressWarnings("EnumOrdinal")
        Cells add(Figure figure, long more) {
            if (more != 0) {
                values.addAndGet(figure.ordinal(), more);
            }
            return this;
        }

        @SuppressWarnings("EnumOrdinal")
        long get(Figure figure) {
            return values.get(figure.ordinal());
        }
    }

    Cells at(String retailer, @Nullable LocalDate readingDate) {
        return at(new Key(retailer, readingDate));
    }

    Cells at(Key key) {
        return cells.computeIfAbsent(key, absent -> new Cells());
    }

    void add(String retailer, Figure figure, long more) {
        at(retailer, null).add(figure, more);
    }

    long of(String retailer, Figure figure) {
        return cells.entrySet().stream()
                .filter(entry -> entry.getKey().retailer().equals(retailer))
                .mapToLong(entry -> entry.getValue().get(figure))
                .sum();
    }

    long total(Figure figure) {
        return cells.values().stream().mapToLong(each -> each.get(figure)).sum();
    }

    /** The keys, in order, at which any of the given figures is not zero. */
    List<Key> keysWith(List<Figure> figures) {
        return cells.keySet().stream()
                .filter(key -> figures.stream().anyMatch(figure -> at(key).get(figure) != 0))
                .sorted(Key.ORDER)
                .toList();
    }

    List<String> retailersWith(List<Figure> figures) {
        return keysWith(figures).stream().map(Key::retailer).distinct().toList();
    }
}
