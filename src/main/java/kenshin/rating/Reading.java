package kenshin.rating;

import java.math.BigDecimal;
import java.time.YearMonth;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import org.jspecify.annotations.Nullable;

/**
 * What a meter recorded over one period (検針値).
 *
 * @param kwh not yet rounded; null if the grid operator could not provide it, negative if the index ran backwards
 * @param billingMonth 月分, where the file states it
 * @param estimate present when the usage was agreed instead of measured
 */
public record Reading(
        SupplyPoint supplyPoint,
        UsagePeriod period,
        @Nullable BigDecimal kwh,
        @Nullable YearMonth billingMonth,
        @Nullable Estimate estimate) {}
