package kenshin.rating;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Objects;
import java.util.stream.IntStream;
import kenshin.core.HalfHours;
import kenshin.core.UsagePeriod;
import kenshin.tariff.Decimals;
import org.apiguardian.api.API;

/**
 * The highest demand of one earlier period at a supply point (最大需要電力).
 *
 * @param kw not yet rounded
 * @param doubted whether the half hours that it comes from add up to more than the period's reading allows
 */
@API(status = INTERNAL)
public record Peak(YearMonth month, UsagePeriod period, BigDecimal kw, boolean doubted) {
    /** How many billing months before a bill's own count toward its size. */
    public static final int MONTHS_CARRIED = 11;

    /** Takes the half hours of exactly the reading's period. Those that are missing are passed over. */
    public static Peak of(Reading reading, HalfHours wattHours) {
        long sum = IntStream.range(0, wattHours.size())
                .mapToLong(index -> Math.max(0, wattHours.get(index)))
                .sum();
        BigDecimal kwh = reading.kwh();
        boolean doubted = kwh != null
                && kwh.signum() >= 0
                && PeriodUsage.toKwh(sum).subtract(kwh).compareTo(BigDecimal.ONE) > 0;
        YearMonth month = Objects.requireNonNullElse(
                reading.billingMonth(), YearMonth.from(reading.period().readingDate()));
        return new Peak(month, reading.period(), kwOf(wattHours), doubted);
    }

    /** The largest half hour, times 2. */
    static BigDecimal kwOf(HalfHours wattHours) {
        return Decimals.plain(PeriodUsage.toKwh(
                2L * IntStream.range(0, wattHours.size()).map(wattHours::get).reduce(0, Math::max)));
    }
}
