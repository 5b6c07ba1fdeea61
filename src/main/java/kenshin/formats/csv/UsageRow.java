package kenshin.formats.csv;

import kenshin.core.HalfHours;
import kenshin.core.SupplyPoint;
import kenshin.rating.Reading;

/** One row of a usage file. */
public sealed interface UsageRow {
    /** A period's usage. */
    record Monthly(Reading reading) implements UsageRow {}

    /** One day's half hours; those that the row does not give are {@link HalfHours#MISSING}. */
    record Day(SupplyPoint supplyPoint, HalfHours wattHours) implements UsageRow {}
}
