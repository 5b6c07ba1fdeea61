package kenshin.tariff;

import java.math.BigDecimal;
import java.time.YearMonth;
import kenshin.core.Rounding;

/** Import prices over one three-month averaging period (平均燃料価格算定期間): yen per kl of crude, per t of the rest. */
public record FuelPrices(YearMonth from, YearMonth to, BigDecimal crude, BigDecimal lng, BigDecimal coal) {
    /** The first month of the averaging period that serves a billing month: January for June. */
    public static YearMonth firstMonthFor(YearMonth billingMonth) {
        return billingMonth.minusMonths(5);
    }

    /** The last month of that period: March for June. */
    static YearMonth lastMonthFor(YearMonth billingMonth) {
        return billingMonth.minusMonths(3);
    }

    /** Each price to 1 yen, as the formula takes them. */
    public FuelPrices rounded() {
        Rounding rounding = Rounding.HALF_UP;
        return new FuelPrices(from, to, rounding.apply(crude, 0), rounding.apply(lng, 0), rounding.apply(coal, 0));
    }
}
