package kenshin.reconciliation;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;

/** A month's figures, per retailer and reading date. Any thread may add to them. */
final class MonthFigures {
    /** The retailer of a reading that no contract claims. */
    static final String NO_RETAILER = "";

    private static final int FIGURES = Measure.values().length;

    private final Map<RowKey, RowFigures> cells = new ConcurrentHashMap<>();

    /** Without a date, it has what belongs to the retailer as a whole, and rejected rows whose date is unreadable. */
    record RowKey(String retailer, @Nullable LocalDate readingDate) {
        private static final Comparator<RowKey> ORDER = Comparator.comparing(
                        (RowKey key) -> key.retailer.equals(NO_RETAILER))
                .thenComparing(RowKey::retailer)
                .thenComparing(RowKey::readingDate, Comparator.nullsLast(Comparator.naturalOrder()));
    }

    /** The figures of one key. */
    static final class RowFigures {
        private final AtomicLongArray values = new AtomicLongArray(FIGURES);

        @SuppressWarnings("EnumOrdinal")
        RowFigures add(Measure measure, long more) {
            if (more != 0) {
                values.addAndGet(measure.ordinal(), more);
            }
            return this;
        }

        @SuppressWarnings("EnumOrdinal")
        long get(Measure measure) {
            return values.get(measure.ordinal());
        }
    }

    RowFigures at(String retailer, @Nullable LocalDate readingDate) {
        return at(new RowKey(retailer, readingDate));
    }

    RowFigures at(RowKey key) {
        return cells.computeIfAbsent(key, absent -> new RowFigures());
    }

    void add(String retailer, Measure measure, long more) {
        at(retailer, null).add(measure, more);
    }

    long of(String retailer, Measure measure) {
        return cells.entrySet().stream()
                .filter(entry -> entry.getKey().retailer().equals(retailer))
                .mapToLong(entry -> entry.getValue().get(measure))
                .sum();
    }

    long total(Measure measure) {
        return cells.values().stream().mapToLong(each -> each.get(measure)).sum();
    }

    /** The keys, in order, at which any of the given figures is not zero. */
    List<RowKey> keysWith(List<Measure> figures) {
        return cells.keySet().stream()
                .filter(key -> figures.stream().anyMatch(measure -> at(key).get(measure) != 0))
                .sorted(RowKey.ORDER)
                .toList();
    }

    List<String> retailersWith(List<Measure> figures) {
        return keysWith(figures).stream().map(RowKey::retailer).distinct().toList();
    }
}
