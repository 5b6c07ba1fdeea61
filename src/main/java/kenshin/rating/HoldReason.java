package kenshin.rating;

import java.util.Set;
import kenshin.core.Coded;
import kenshin.core.Message;

/** The kinds of hold. Their codes are stored and exported. */
public enum HoldReason implements Coded {
    AWAITING_REBILL,
    OVERLAPS_BILLED,
    MONTH_ALREADY_BILLED,
    USAGE_NOT_PROVIDED,
    INDEX_BELOW_PREVIOUS,
    NO_CONTRACT,
    OUTSIDE_CONTRACT,
    CONTRACTS_OVERLAP,
    CONTRACT_REJECTED,
    RETAILER_CHANGED,
    UNKNOWN_PLAN,
    NO_PLAN_VERSION,
    SIZE_NOT_OFFERED,
    OUTSIDE_AREA,
    AMBIGUOUS_MONTH,
    FUEL_UNIT_MISSING,
    FUEL_UNIT_DISAGREES,
    LEVY_MISSING,
    RATES_OVERLAP,
    PRICES_REFUSED,
    HALF_HOURS_MISSING,
    HALF_HOURS_DISAGREE,
    SPOT_PRICE_MISSING,
    AMOUNT_OUT_OF_RANGE,
    USAGE_ABOVE_LIMIT,
    TOTAL_ABOVE_LIMIT,
    USAGE_IN_DOUBT,
    UNKNOWN_OPTION,
    ADJUSTMENT_MISSING,
    READING_DATES_MISSING,
    IN_HISTORY,
    OLD_BILL_FOR_MONTH,
    OPENING_IN_DOUBT,
    BEFORE_FIRST_MONTH;

    /** The holds that say only that a bill is large. */
    public static final Set<HoldReason> LIMITS = Set.of(USAGE_ABOVE_LIMIT, TOTAL_ABOVE_LIMIT);

    /** Whether an operator may say that the bill is right as it is. Any other hold ends when its input is corrected. */
    public boolean isReleasable() {
        return LIMITS.contains(this) || this == OLD_BILL_FOR_MONTH || this == BEFORE_FIRST_MONTH;
    }

    public Message remedy() {
        return Message.of("rating.remedy." + code());
    }
}
