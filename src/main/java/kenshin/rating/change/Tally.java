package kenshin.rating.change;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import kenshin.core.Rounding;
import kenshin.core.Yen;

/** The parts of a difference while they are added up, unrounded. */
final class Tally {
    private final Map<Cause, BigDecimal> parts = new EnumMap<>(Cause.class);

    /** How much of the change in kWh is put down to the days: from 0 to 1. */
    private final BigDecimal shareOfDays;

    /** The days get what the earlier daily usage would have added or saved, but never more than the kWh did change. */
    Tally(long kwhBefore, int daysBefore, long kwhAfter, int daysAfter) {
        BigDecimal expected = Priced.per(BigDecimal.valueOf(kwhBefore * (daysAfter - daysBefore)), daysBefore);
        shareOfDays = kwhAfter == kwhBefore
                ? BigDecimal.valueOf(daysAfter == daysBefore ? 0 : 1)
                : Priced.per(expected, kwhAfter - kwhBefore)
                        .max(BigDecimal.ZERO)
                        .min(BigDecimal.ONE);
    }

    void add(Cause cause, BigDecimal yen) {
        parts.merge(cause, yen, BigDecimal::add);
    }

    /** What the change in kWh costs. */
    void addVolume(BigDecimal yen) {
        BigDecimal days = yen.multiply(shareOfDays);
        add(Cause.DAYS, days);
        add(Cause.USAGE, yen.subtract(days));
    }

    /** Each part in whole yen, with all that is left of the difference under one cause. None is zero. */
    BillChange toChange(Yen difference, Cause ofTheRest) {
        Map<Cause, Yen> whole = new EnumMap<>(Cause.class);
        parts.forEach((cause, yen) -> whole.put(cause, Yen.of(Rounding.HALF_UP.toWhole(yen))));
        whole.merge(ofTheRest, difference.minus(Yen.sum(whole.values(), yen -> yen)), Yen::plus);
        whole.values().removeIf(Yen::isZero);
        return new BillChange(difference, Collections.unmodifiableMap(whole));
    }
}
