package kenshin.formats.csv;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.YearMonth;
import kenshin.core.Rounding;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.core.Yen;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A period that another system has billed (使用実績).
 *
 * @param total what that system billed; null if it is not given, as is the peak
 */
@API(status = INTERNAL)
public record PastPeriod(
        SupplyPoint supplyPoint,
        UsagePeriod period,
        YearMonth month,
        BigDecimal kwh,
        @Nullable Yen total,
        @Nullable BigDecimal peakKw) {
    /** As a bill would have it. */
    public long wholeKwh() {
        return Rounding.HALF_UP.apply(kwh, 0).longValueExact();
    }
}
