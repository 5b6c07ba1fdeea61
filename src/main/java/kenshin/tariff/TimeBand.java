package kenshin.tariff;

import java.math.BigDecimal;
import java.time.Month;
import java.util.List;
import java.util.Set;
import kenshin.core.Coded;

/**
 * A price for some half hours of some days (時間帯区分).
 *
 * @param halfHours those of the day that it covers, 0 being 00:00–00:30
 * @param price the first tier's, where it has tiers
 * @param tiers empty for a band with one price
 * @param remainder whether it has the usage that the other bands leave, and not the sum of its own half hours
 */
public record TimeBand(
        String name,
        Days days,
        Set<Month> months,
        Set<Integer> halfHours,
        BigDecimal price,
        List<PlanVersion.Tier> tiers,
        boolean remainder) {
    public TimeBand {
        months = Set.copyOf(months);
        halfHours = Set.copyOf(halfHours);
        tiers = List.copyOf(tiers);
    }

    public TimeBand(String name, Days days, Set<Month> months, Set<Integer> halfHours, BigDecimal price) {
        this(name, days, months, halfHours, price, List.of(), false);
    }

    /** The kind of day to which a band applies. */
    public enum Days implements Coded {
        ALL,
        WORKING,
        HOLIDAY
    }

    boolean covers(Month month, boolean holiday, int halfHour) {
        return (days == Days.ALL || (days == Days.HOLIDAY) == holiday)
                && months.contains(month)
                && halfHours.contains(halfHour);
    }
}
