package kenshin.rating;

import java.util.Set;
import kenshin.core.Coded;
import kenshin.core.Message;

/** The kinds of hold. Their codes are stored and exported. */
public enum HoldReason implements Coded {
    AWAITING_REBILL("rating.remedy.awaiting_rebill"),
    OVERLAPS_BILLED("rating.remedy.overlaps_billed"),
    MONTH_ALREADY_BILLED("rating.remedy.month_already_billed"),
    USAGE_NOT_PROVIDED("rating.remedy.usage_not_provided"),
    INDEX_BELOW_PREVIOUS("rating.remedy.index_below_previous"),
    NO_CONTRACT("rating.remedy.no_contract"),
    OUTSIDE_CONTRACT("rating.remedy.outside_contract"),
    CONTRACTS_OVERLAP("rating.remedy.contracts_overlap"),
    CONTRACT_REJECTED("rating.remedy.contract_rejected"),
    RETAILER_CHANGED("rating.remedy.retailer_changed"),
    UNKNOWN_PLAN("rating.remedy.unknown_plan"),
    NO_PLAN_VERSION("rating.remedy.no_plan_version"),
    SIZE_NOT_OFFERED("rating.remedy.size_not_offered"),
    OUTSIDE_AREA("rating.remedy.outside_area"),
    AMBIGUOUS_MONTH("rating.remedy.ambiguous_month"),
    FUEL_UNIT_MISSING("rating.remedy.fuel_unit_missing"),
    FUEL_UNIT_DISAGREES("rating.remedy.fuel_unit_disagrees"),
    LEVY_MISSING("rating.remedy.levy_missing"),
    RATES_OVERLAP("rating.remedy.rates_overlap"),
    PRICES_REFUSED("rating.remedy.prices_refused"),
    HALF_HOURS_MISSING("rating.remedy.half_hours_missing"),
    HALF_HOURS_DISAGREE("rating.remedy.half_hours_disagree"),
    SPOT_PRICE_MISSING("rating.remedy.spot_price_missing"),
    AMOUNT_OUT_OF_RANGE("rating.remedy.amount_out_of_range"),
    USAGE_ABOVE_LIMIT("rating.remedy.usage_above_limit"),
    TOTAL_ABOVE_LIMIT("rating.remedy.total_above_limit");

    /** The holds that say only that a bill is large. */
    public static final Set<HoldReason> LIMITS = Set.of(USAGE_ABOVE_LIMIT, TOTAL_ABOVE_LIMIT);

    private final String remedyKey;

    HoldReason(String remedyKey) {
        this.remedyKey = remedyKey;
    }

    /** Whether an operator may say that the bill is right as it is. Any other hold ends when its input is corrected. */
    public boolean isReleasable() {
        return LIMITS.contains(this);
    }

    public Message remedy() {
        return Message.of(remedyKey);
    }
}
