package kenshin.core;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** The days from {@code start} to the day before {@code readingDate} (検針期間; the reading date is the 検針日). */
public record UsagePeriod(LocalDate start, LocalDate readingDate) {
    public UsagePeriod {
        if (!start.isBefore(readingDate)) {
            throw new IllegalArgumentException("A period needs a day at least: " + start + ", " + readingDate);
        }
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
