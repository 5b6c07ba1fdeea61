package kenshin.rating.change;

import kenshin.core.Coded;
import org.apiguardian.api.API;

/** What a part of the difference between two bills is put down to. */
@API(status = API.Status.INTERNAL)
public enum Cause implements Coded {
    USAGE,
    DAYS,
    /** How the usage fell among time bands or seasons. */
    TIMING,
    FUEL,
    MARKET,
    SUBSIDY,
    LEVY,
    PRICES,
    /** A retailer's own monthly adjustments. */
    ADJUSTMENTS,
    PLAN,
    SIZE,
    /** An option, or the discount for paying by debit, that only one of the bills has. */
    OPTIONS,
    /** A discount or an option that both have, and whose amount differs. */
    DISCOUNTS,
    MINIMUM,
    /** All that a total without lines cannot explain. */
    UNITEMISED,
    ROUNDING
}
