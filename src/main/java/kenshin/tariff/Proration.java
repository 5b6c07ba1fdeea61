package kenshin.tariff;

import kenshin.core.Coded;

/** What a prorated period's days are divided by (日割計算). */
public enum Proration implements Coded {
    /** The length of the month before the billing month. */
    CALENDAR,
    FIXED_30
}
