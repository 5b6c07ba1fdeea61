package kenshin.rating;

import kenshin.core.Yen;
import kenshin.tariff.FurtherRates;

/** Consumption tax (消費税), which every price already includes. */
public final class ConsumptionTax {
    private ConsumptionTax() {}

    /** At the usual rate of 10%. */
    public static Yen includedIn(Yen total) {
        return includedIn(total, FurtherRates.USUAL_TAX_PERCENT);
    }

    /** Cut to the yen, once, on a whole amount. */
    public static Yen includedIn(Yen total, int percent) {
        return Yen.of(total.wholeYen() * percent / (100 + percent));
    }
}
