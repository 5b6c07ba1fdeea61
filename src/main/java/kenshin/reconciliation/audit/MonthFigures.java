package kenshin.reconciliation.audit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLongArray;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A month's figures, per retailer and reading date. Any thread may add to them. */
@API(status = INTERNAL)
public final class MonthFigures {
    /** The retailer of a reading that no contract claims. */
    public static final String NO_RETAILER = "";

    private static final int FIGURES = Measure.values().length;

    private final Map<RowKey, RowFigures> cells = new ConcurrentHashMap<>();

    /** Without a date, it has what belongs to the retailer as a whole, and rejected rows whose date is unreadable. */
    public record RowKey(String retailer, @Nullable LocalDate readingDate) {
        private static final Comparator<RowKey> ORDER = Comparator.comparing(
                        (RowKey key) -> key.retailer.equals(NO_RETAILER))
                .thenComparing(RowKey::retailer)
                .thenComparing(RowKey::readingDate, Comparator.nullsLast(Comparator.naturalOrder()));
    }

    /** The figures of one key. */
    public static final class RowFigures {
        private final AtomicLongArray values = new AtomicLongArray(FIGURES);

        @SuppressWarnings("EnumOrdinal")
        RowFigures add(Measure measure, long more) {
            if (more != 0) {
                values.addAndGet(measure.ordinal(), more);
            }
            return this;
        }

        @SuppressWarnings("EnumOrdinal")
        public long get(Measure measure) {
            return values.get(measure.ordinal());
        }
    }

    RowFigures at(String retailer, @Nullable LocalDate readingDate) {
        return at(new RowKey(retailer, readingDate));
    }

    public RowFigures at(RowKey key) {
        return cells.computeIfAbsent(key, absent -> new RowFigures());
    }

    void add(String retailer, Measure measure, long more) {
        at(retailer, null).add(measure, more);
    }

    public long of(String retailer, Measure measure) {
        return cells.entrySet().stream()
                .filter(entry -> entry.getKey().retailer().equals(retailer))
                .mapToLong(entry -> entry.getValue().get(measure))
                .sum();
    }

    public long total(Measure measure) {
        return cells.values().stream().mapToLong(each -> each.get(measure)).sum();
    }

    /** The keys, in order, at which any of the given figures is not zero. */
    public List<RowKey> keysWith(List<Measure> figures) {
        return cells.keySet().stream()
                .filter(key -> figures.stream().anyMatch(measure -> at(key).get(measure) != 0))
                .sorted(RowKey.ORDER)
                .toList();
    }

    public List<String> retailersWith(List<Measure> figures) {
        return keysWith(figures).stream().map(RowKey::retailer).distinct().toList();
    }
}
