package kenshin.formats.csv;

import kenshin.core.HalfHours;
import kenshin.core.MeterIndexes;
import kenshin.core.SupplyPoint;
import kenshin.rating.Reading;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One row of a usage file. */
public sealed interface UsageRow {
    /** A period's usage. */
    record Monthly(
            Reading reading,
            @API(status = API.Status.INTERNAL) @Nullable MeterIndexes indexes) implements UsageRow {
        public Monthly(Reading reading) {
            this(reading, null);
        }
    }

    /** One day's half hours; those that the row does not give are {@link HalfHours#MISSING}. */
    record Day(SupplyPoint supplyPoint, HalfHours wattHours) implements UsageRow {}
}
