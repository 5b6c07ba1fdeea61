package kenshin.tariff;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import kenshin.core.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * The fuel adjustment unit (燃料費調整単価) of one scheme and billing month, with its working.
 *
 * @param prices the averaging period and its prices; null, and {@code parts} empty, for a unit that was only published
 * @param published whether the retailer's announced unit is on file
 * @param blockYen the amount for a fixed first block, if the scheme or the published row gives one
 */
public record FuelUnit(
        String schemeId,
        YearMonth month,
        BigDecimal yenPerKwh,
        @Nullable FuelPrices prices,
        List<Part> parts,
        boolean published,
        @Nullable BigDecimal blockYen)
        implements FuelOutcome {
    public FuelUnit {
        parts = List.copyOf(parts);
    }

    public FuelUnit(
            String schemeId,
            YearMonth month,
            BigDecimal yenPerKwh,
            @Nullable FuelPrices prices,
            List<Part> parts,
            boolean published) {
        this(schemeId, month, yenPerKwh, prices, parts, published, null);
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

        /** Its share of a fixed block's amount, rounded to 0.01 yen like the unit. */
        public @Nullable BigDecimal blockYen() {
            BigDecimal base = component.blockBaseUnit();
            return base == null ? null : Rounding.HALF_UP.apply(component.scale(average, base), 2);
        }

        public boolean isCapped() {
            return component.capped(average).compareTo(average) < 0;
        }
    }
}
