package kenshin.documents.revision;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import kenshin.core.Yen;
import kenshin.documents.Revision;

/** Adds up bills priced both ways. It keeps a count for each difference in yen, and nothing for each bill. */
final class EffectTotals {
    private static final int MOST_BANDS = 9;
    private static final int OUTLIER_PERCENT = 1;

    private final String name;
    private final NavigableMap<Long, Long> byDifference = new TreeMap<>();
    private long invoices;
    private Yen before = Yen.ZERO;
    private Yen after = Yen.ZERO;

    EffectTotals(String name) {
        this.name = name;
    }

    void add(Yen old, Yen draft) {
        invoices++;
        before = before.plus(old);
        after = after.plus(draft);
        byDifference.merge(draft.minus(old).wholeYen(), 1L, Long::sum);
    }

    Revision.Effect effect() {
        return new Revision.Effect(
                name,
                invoices,
                between(1, Long.MAX_VALUE),
                between(Long.MIN_VALUE, -1),
                before,
                after,
                Yen.of(atRank(1)),
                Yen.of(atRank((invoices + 1) / 2)),
                Yen.of(atRank(invoices)));
    }

    /** Bands of one round width over all but the outliers, which widen the first and the last. */
    List<Revision.Band> distribution() {
        if (invoices == 0) {
            return List.of();
        }
        long outliers = invoices * OUTLIER_PERCENT / 100;
        long low = atRank(1 + outliers);
        long high = atRank(invoices - outliers);
        long width = LongStream.iterate(1, power -> power * 10)
                .flatMap(power -> LongStream.of(power, 2 * power, 5 * power))
                .filter(round -> Math.floorDiv(high, round) - Math.floorDiv(low, round) < MOST_BANDS)
                .findFirst()
                .orElseThrow();
        List<Revision.Band> bands = new ArrayList<>();
        for (long start = Math.floorDiv(low, width) * width; start <= high; start += width) {
            long from = start <= low ? byDifference.firstKey() : start;
            long to = start + width > high ? byDifference.lastKey() : start + width - 1;
            bands.add(new Revision.Band(Yen.of(from), Yen.of(to), between(from, to)));
        }
        return bands;
    }

    private long between(long from, long to) {
        return byDifference.subMap(from, true, to, true).values().stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    /** The least difference has rank 1. With no bills, 0. */
    private long atRank(long rank) {
        long passed = 0;
        for (Map.Entry<Long, Long> each : byDifference.entrySet()) {
            passed += each.getValue();
            if (passed >= rank) {
                return each.getKey();
            }
        }
        return 0;
    }
}
