package kenshin.tariff;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import kenshin.core.Coded;
import kenshin.core.Rounding;
import kenshin.core.UsagePeriod;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A retailer's own adjustment, such as 容量拠出金相当額 or 電源調達調整費.
 *
 * @param jepxMean null where the unit comes from rates/adjustments.csv
 */
@API(status = INTERNAL)
public record Adjustment(
        String id, String name, Per per, @Nullable JepxMean jepxMean) implements Clause {
    /** What the unit is a price of. */
    public enum Per implements Coded {
        KWH,
        KW,
        BILL
    }

    /** A unit that follows the exchange's mean area price wherever that is outside two bounds. */
    public record JepxMean(
            int fromDay, int monthsBefore, BigDecimal lower, BigDecimal upper, PlanVersion.Market factors) {
        /** The month that ends on the day before {@code fromDay}, or a calendar month where that is the 1st. */
        public UsagePeriod daysFor(YearMonth billingMonth) {
            YearMonth month = billingMonth.minusMonths(monthsBefore);
            LocalDate end = fromDay == 1 ? month.plusMonths(1).atDay(1) : month.atDay(fromDay);
            return new UsagePeriod(end.minusMonths(1), end);
        }

        /** The bound that the mean has passed, or the mean itself. */
        public BigDecimal nearestInBounds(BigDecimal mean) {
            return mean.max(lower).min(upper);
        }

        public BigDecimal unitAt(BigDecimal mean) {
            BigDecimal beyond = mean.subtract(nearestInBounds(mean));
            return Rounding.HALF_UP.divide(
                    beyond.multiply(factors.taxFactor()), BigDecimal.ONE.subtract(factors.lossRate()), 2);
        }
    }
}
