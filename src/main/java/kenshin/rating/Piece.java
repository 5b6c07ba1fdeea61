package kenshin.rating;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import kenshin.core.Area;
import kenshin.core.UsagePeriod;
import kenshin.tariff.ContractSize;
import kenshin.tariff.FuelUnit;
import kenshin.tariff.StandingCharge;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The days of a bill that had one plan, size and version, and what their lines were computed from. Most bills have one piece.
 *
 * @param contractedSize as the contract gives it; {@link #size} is what is billed
 * @param monthly a whole month's basic or minimum charge
 * @param widths in kWh for a whole month: the minimum charge's block, then each tier but the last
 * @param bandWattHours the measured usage behind each of the piece's band lines, in their order
 * @param ruledSize the size that is billed, where the peak demand or the half-kW rule sets it
 */
public record Piece(
        String planId,
        String planName,
        @Nullable ContractSize contractedSize,
        UsagePeriod period,
        int denominator,
        long kwh,
        StandingCharge.Monthly monthly,
        List<Long> widths,
        List<Long> bandWattHours,
        @Nullable MarketCost market,
        @Nullable FuelUnit fuel,
        @API(status = INTERNAL) @Nullable ContractSize ruledSize) {
    public Piece {
        widths = List.copyOf(widths);
        bandWattHours = List.copyOf(bandWattHours);
    }

    public Piece(
            String planId,
            String planName,
            @Nullable ContractSize contractedSize,
            UsagePeriod period,
            int denominator,
            long kwh,
            StandingCharge.Monthly monthly,
            List<Long> widths,
            List<Long> bandWattHours,
            @Nullable MarketCost market,
            @Nullable FuelUnit fuel) {
        this(
                planId,
                planName,
                contractedSize,
                period,
                denominator,
                kwh,
                monthly,
                widths,
                bandWattHours,
                market,
                fuel,
                null);
    }

    /**
     * The working of a market-linked charge (市場連動従量料金).
     *
     * @param atAreaPrices the exact sum, in yen, of each half hour's kWh times its area price
     */
    public record MarketCost(Area area, BigDecimal atAreaPrices, BigDecimal lossRate, BigDecimal taxFactor) {}

    public @Nullable ContractSize size() {
        return ruledSize != null || contractedSize == null ? ruledSize : contractedSize.rounded();
    }

    boolean continues(Piece earlier) {
        return planId.equals(earlier.planId) && Objects.equals(size(), earlier.size());
    }

    public int days() {
        return period.days();
    }

    public Share share() {
        return new Share(days(), denominator);
    }
}
