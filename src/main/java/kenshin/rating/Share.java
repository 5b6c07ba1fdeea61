package kenshin.rating;

import java.math.BigDecimal;
import java.time.YearMonth;
import kenshin.core.Rounding;
import kenshin.core.Yen;
import kenshin.tariff.Proration;

/** The part of a month's charges that some days bear (日割; Kansai terms, article 17). The formulas are our own. */
public record Share(int days, int denominator) {
    private static final int TOLERANCE_DAYS = 5;
    private static final int FIXED_DAYS = 30;

    /** The period's own length if it counts as one whole month, and otherwise the length of a month. */
    static int denominator(int days, YearMonth billingMonth, boolean regular, Proration proration) {
        int reference = referenceDays(billingMonth);
        int excess = days - reference;
        if (excess <= TOLERANCE_DAYS && excess >= (regular ? -TOLERANCE_DAYS : 0)) {
            return days;
        }
        return proration == Proration.FIXED_30 ? FIXED_DAYS : reference;
    }

    static int referenceDays(YearMonth billingMonth) {
        return billingMonth.minusMonths(1).lengthOfMonth();
    }

    public boolean isWhole() {
        return days == denominator;
    }

    /** As a working shows it after an amount: nothing for a whole month. */
    String times() {
        return isWhole() ? "" : " × " + days + " ÷ " + denominator;
    }

    /** Cut to 0.01 yen. */
    Yen ofAmount(BigDecimal monthly) {
        return isWhole() ? Yen.cut(monthly) : Yen.of(scale(monthly, Rounding.CUT, 2));
    }

    /** Rounded to 1 kWh. */
    long ofKwh(long kwh) {
        return isWhole()
                ? kwh
                : scale(BigDecimal.valueOf(kwh), Rounding.HALF_UP, 0).longValueExact();
    }

    private BigDecimal scale(BigDecimal value, Rounding rounding, int decimals) {
        return rounding.divide(value.multiply(BigDecimal.valueOf(days)), BigDecimal.valueOf(denominator), decimals);
    }
}
