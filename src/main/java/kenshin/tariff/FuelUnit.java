package kenshin.tariff;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fuel adjustment unit (燃料費調整単価) of one scheme and billing month, with its working.
 *
 * @param prices the averaging period and its prices; null, and {@code parts} empty, for a unit that was only published
 * @param published whether the retailer's announced unit is on file
 */
public record FuelUnit(
        String schemeId,
        YearMonth month,
        BigDecimal yenPerKwh,
        @Nullable FuelPrices prices,
        List<Part> parts,
        boolean published)
        implements FuelOutcome {
    public FuelUnit {
        parts = List.copyOf(parts);
    }

    /**
     * One component's share. The sum before rounding is {@link FuelComponent#weigh}.
     *
     * @param average 平均燃料価格: rounded to 100 yen, and not yet capped
     */
    public record Part(FuelComponent component, BigDecimal average, BigDecimal yenPerKwh) {
        public String name() {
            return component.name();
        }

        public boolean isCapped() {
            return component.capped(average).compareTo(average) < 0;
        }
    }
}
