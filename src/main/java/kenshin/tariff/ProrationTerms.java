package kenshin.tariff;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * When a period is prorated, and over how many days (日割計算).
 *
 * @param toleranceDays a period within this many days of a month's length is a whole month
 * @param shortTolerated whether that also covers a short first or last bill
 */
@API(status = INTERNAL)
public record ProrationTerms(Divisor divisor, int toleranceDays, boolean shortTolerated) implements Clause {
    public static final int USUAL_TOLERANCE_DAYS = 5;

    /** What a prorated period's days are divided by. */
    public enum Divisor {
        PREVIOUS_MONTH,
        START_MONTH,
        THIRTY,
        READING_PERIOD
    }

    /** Those of a retailer that names only the divisor. */
    public static ProrationTerms of(Proration proration) {
        Divisor divisor = proration == Proration.FIXED_30 ? Divisor.THIRTY : Divisor.PREVIOUS_MONTH;
        return new ProrationTerms(divisor, USUAL_TOLERANCE_DAYS, false);
    }
}
