package kenshin.rating;

import kenshin.core.Yen;

/** Consumption tax (消費税), which every price already includes. */
public final class ConsumptionTax {
    /** The standard rate since October 2019. */
    static final int PERCENT = 10;

    private ConsumptionTax() {}

    /** Cut to the yen, once, on a whole amount. */
    public static Yen includedIn(Yen total) {
        return Yen.of(total.wholeYen() * PERCENT / (100 + PERCENT));
    }
}
