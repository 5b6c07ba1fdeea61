package kenshin.sample;

import java.util.List;
import kenshin.core.Area;

/**
 * What the generator needs to know of a plan.
 *
 * @param sizes as a contract gives them, the common ones several times; one empty text if the plan has no size
 */
record SamplePlan(String planId, Area area, PriceType pricing, List<String> sizes) {
    enum PriceType {
        MONTHLY,
        TIME_OF_USE,
        MARKET
    }

    boolean needsHalfHours() {
        return pricing != PriceType.MONTHLY;
    }
}
