package kenshin.tariff;

import java.math.BigDecimal;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * A fuel adjustment unit (燃料費調整単価) as the retailer announced it for one billing month.
 *
 * @param blockYen the amount for a fixed first block, before any subsidy
 */
public record PublishedFuelUnit(
        String schemeId,
        YearMonth month,
        BigDecimal yenPerKwh,
        @Nullable BigDecimal blockYen) {
    public PublishedFuelUnit(String schemeId, YearMonth month, BigDecimal yenPerKwh) {
        this(schemeId, month, yenPerKwh, null);
    }
}
