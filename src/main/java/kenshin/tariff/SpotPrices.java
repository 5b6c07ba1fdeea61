package kenshin.tariff;

import kenshin.core.Area;
import kenshin.core.HalfHours;
import kenshin.core.UsagePeriod;

/** The power exchange's area prices (エリアプライス), in sen per kWh before tax. Safe to call from many threads. */
@FunctionalInterface
public interface SpotPrices {
    /** Exactly the period's half hours; those without a price are {@link HalfHours#MISSING}. */
    HalfHours over(Area area, UsagePeriod period);
}
