package kenshin.tariff;

import java.math.BigDecimal;
import java.time.Month;
import java.util.Set;
import kenshin.core.Coded;

/**
 * A price for some half hours of some days (時間帯区分).
 *
 * @param halfHours those of the day that it covers, 0 being 00:00–00:30
 */
public record TimeBand(String name, Days days, Set<Month> months, Set<Integer> halfHours, BigDecimal price) {
    public TimeBand {
        months = Set.copyOf(months);
        halfHours = Set.copyOf(halfHours);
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
