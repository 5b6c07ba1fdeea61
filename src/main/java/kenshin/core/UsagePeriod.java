package kenshin.core;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;

/** The days from {@code start} to the day before {@code readingDate} (検針期間; the reading date is the 検針日). */
public record UsagePeriod(LocalDate start, LocalDate readingDate) {
    /** Wider than any real period, and within what both databases can store. */
    public static final UsagePeriod EVER = new UsagePeriod(LocalDate.of(1900, 1, 1), LocalDate.of(9999, 1, 1));

    public UsagePeriod {
        if (!start.isBefore(readingDate)) {
            throw new IllegalArgumentException("A period needs a day at least: " + start + ", " + readingDate);
        }
    }

    /** The days from the first start to the last end. */
    public static UsagePeriod span(Collection<UsagePeriod> periods) {
        LocalDate start = LocalDate.MAX;
        LocalDate end = LocalDate.MIN;
        for (UsagePeriod period : periods) {
            start = period.start.isBefore(start) ? period.start : start;
            end = period.readingDate.isAfter(end) ? period.readingDate : end;
        }
        return new UsagePeriod(start, end);
    }

    public LocalDate lastDay() {
        return readingDate.minusDays(1);
    }

    public int days() {
        return Math.toIntExact(ChronoUnit.DAYS.between(start, readingDate));
    }

    public boolean overlaps(UsagePeriod other) {
        return start.isBefore(other.readingDate) && other.start.isBefore(readingDate);
    }

    /** The first and the last day, as an ISO 8601 interval. */
    @Override
    public String toString() {
        return start + "/" + lastDay();
    }
}
