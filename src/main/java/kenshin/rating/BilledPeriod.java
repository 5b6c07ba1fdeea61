package kenshin.rating;

import java.time.YearMonth;
import kenshin.core.UsagePeriod;

/**
 * As much of an issued invoice as later bills depend on.
 *
 * @param regular as {@link Bill#regular}
 */
public record BilledPeriod(
        String invoiceNo, String contractId, YearMonth month, UsagePeriod period, long kwh, boolean regular) {}
