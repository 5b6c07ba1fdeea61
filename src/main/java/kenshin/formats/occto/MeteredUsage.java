package kenshin.formats.occto;

import kenshin.core.HalfHours;
import kenshin.core.MeterIndexes;
import kenshin.rating.Reading;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One supply point's usage over one period (確定使用量). Under partial supply, it is the retailer's share.
 *
 * @param wattHours exactly the period's days; null if no half hour is known
 * @param revision yyyyMMdd and two digits, so that a later one sorts later; empty if the file's name does not say
 */
public record MeteredUsage(
        Reading reading,
        @Nullable HalfHours wattHours,
        String revision,
        @API(status = API.Status.INTERNAL) @Nullable MeterIndexes indexes) {
    public MeteredUsage(Reading reading, @Nullable HalfHours wattHours, String revision) {
        this(reading, wattHours, revision, null);
    }
}
