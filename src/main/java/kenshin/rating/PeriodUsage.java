package kenshin.rating;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import kenshin.core.Area;
import kenshin.core.HalfHours;
import kenshin.core.Message;
import kenshin.core.NationalHolidays;
import kenshin.core.Rounding;
import kenshin.core.UsagePeriod;
import kenshin.tariff.Decimals;
import kenshin.tariff.SpotPrices;
import kenshin.tariff.TimeBands;
import org.jspecify.annotations.Nullable;

/** A period's usage (使用電力量), and how much of it falls in a part of the period, in a band, or at a spot price. */
final class PeriodUsage {
    private static final int WATT_HOUR_DECIMALS = 3;
    private static final int SEN_DECIMALS = 2;

    private final UsagePeriod period;
    private final long kwh;

    /** Every half hour of the period, or null. */
    private final @Nullable HalfHours halfHours;

    private PeriodUsage(UsagePeriod period, BigDecimal metered, @Nullable HalfHours halfHours) {
        this.period = period;
        this.kwh = Rounding.HALF_UP.toWhole(metered);
        this.halfHours = halfHours;
    }

    /** For plans that price the total. Half hours only help to split it, and never those of a meter that failed. */
    static PeriodUsage total(Reading reading, BigDecimal metered, @Nullable HalfHours given) {
        HalfHours known = reading.estimate() == null ? within(reading.period(), given) : null;
        return new PeriodUsage(
                reading.period(), metered, known == null || known.firstMissing().isPresent() ? null : known);
    }

    /** For plans that price each half hour, all of which must be there and must add up to the reading. */
    static PeriodUsage halfHourly(Reading reading, BigDecimal metered, @Nullable HalfHours given) {
        UsagePeriod period = reading.period();
        HalfHours known = within(period, given);
        if (known == null || known.firstMissing().isPresent()) {
            Message message =
                    known == null ? Message.of("rating.no_half_hours", period) : gap("rating.half_hour_missing", known);
            throw new Held(
                    HoldReason.HALF_HOURS_MISSING,
                    reading.estimate() == null ? message : Message.of("rating.estimate_half_hours", period, metered));
        }
        BigDecimal sum = toKwh(sum(known, 0, known.size()));
        if (sum.subtract(metered).abs().compareTo(BigDecimal.ONE) > 0) {
            Message message = Message.of("rating.half_hours_disagree", period, Decimals.plain(sum), metered);
            throw new Held(HoldReason.HALF_HOURS_DISAGREE, message);
        }
        return new PeriodUsage(period, metered, known);
    }

    static BigDecimal toKwh(long wattHours) {
        return BigDecimal.valueOf(wattHours, WATT_HOUR_DECIMALS);
    }

    static long wholeKwh(long wattHours) {
        return Rounding.HALF_UP.toWhole(toKwh(wattHours));
    }

    boolean hasHalfHours() {
        return halfHours != null;
    }

    BigDecimal peakKw() {
        return Peak.kwOf(requireNonNull(halfHours));
    }

    long wattHoursOn(LocalDate day) {
        int first = daysTo(day) * HalfHours.PER_DAY;
        return sum(requireNonNull(halfHours), first, first + HalfHours.PER_DAY);
    }

    /** Rounding the running total, and not each part, makes the parts add up to the whole. */
    long kwhIn(UsagePeriod part) {
        return kwhBefore(part.readingDate()) - kwhBefore(part.start());
    }

    long[] wattHoursByBand(UsagePeriod part, TimeBands bands, NationalHolidays holidays) {
        return bands.wattHours(requireNonNull(halfHours), daysTo(part.start()), daysTo(part.readingDate()), holidays);
    }

    /** The exact sum, in yen, of each half hour's usage times its area price. */
    BigDecimal atAreaPrices(UsagePeriod part, Area area, SpotPrices spot) {
        HalfHours used = requireNonNull(halfHours);
        HalfHours prices = spot.over(area, part);
        int offset = daysTo(part.start()) * HalfHours.PER_DAY;
        int count = part.days() * HalfHours.PER_DAY;
        long wattHourSen = 0;
        for (int index = 0; index < count; index++) {
            int sen = prices.get(index);
            if (sen == HalfHours.MISSING) {
                throw new Held(HoldReason.SPOT_PRICE_MISSING, gap("rating.spot_price_missing", prices));
            }
            wattHourSen = Math.addExact(wattHourSen, (long) used.get(offset + index) * sen);
        }
        return Decimals.plain(BigDecimal.valueOf(wattHourSen, WATT_HOUR_DECIMALS + SEN_DECIMALS));
    }

    private long kwhBefore(LocalDate day) {
        if (day.equals(period.start())) {
            return 0;
        }
        if (day.equals(period.readingDate())) {
            return kwh;
        }
        if (halfHours == null) {
            return new Share(daysTo(day), period.days()).ofKwh(kwh);
        }
        return Math.min(kwh, wholeKwh(sum(halfHours, 0, daysTo(day) * HalfHours.PER_DAY)));
    }

    private int daysTo(LocalDate day) {
        return Math.toIntExact(ChronoUnit.DAYS.between(period.start(), day));
    }

    private static @Nullable HalfHours within(UsagePeriod period, @Nullable HalfHours given) {
        return given == null || given.period().equals(period) ? given : HalfHours.overlay(period, List.of(given));
    }

    private static long sum(HalfHours values, int from, int to) {
        long sum = 0;
        for (int index = from; index < to; index++) {
            sum += values.get(index);
        }
        return sum;
    }

    static Message gap(String key, HalfHours values) {
        int index = values.firstMissing().orElseThrow();
        int slot = HalfHours.slotOf(index);
        return Message.of(key, values.dayOf(index), slot, LocalTime.MIDNIGHT.plusMinutes(30L * (slot - 1)));
    }
}
