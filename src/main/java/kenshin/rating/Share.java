package kenshin.rating;

import java.math.BigDecimal;
import kenshin.core.Rounding;
import kenshin.core.Yen;
import org.apiguardian.api.API;

/** The part of a month's charges that some days bear (日割; Kansai terms, article 17). The formulas are our own. */
public record Share(int days, int denominator) {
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
    @API(status = API.Status.INTERNAL)
    public long ofKwh(long kwh) {
        return isWhole()
                ? kwh
                : scale(BigDecimal.valueOf(kwh), Rounding.HALF_UP, 0).longValueExact();
    }

    private BigDecimal scale(BigDecimal value, Rounding rounding, int decimals) {
        return rounding.divide(value.multiply(BigDecimal.valueOf(days)), BigDecimal.valueOf(denominator), decimals);
    }
}
