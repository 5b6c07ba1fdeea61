package kenshin.tariff;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import kenshin.core.Yen;
import org.jspecify.annotations.Nullable;

/**
 * A plan's prices from one billing month on. All include consumption tax; one that the plan does not have is zero.
 *
 * @param tiers empty where the plan has time bands, or only a market price
 * @param minimumMonthly 最低月額料金
 * @param debitDiscount 口座振替割引
 */
public record PlanVersion(
        YearMonth from,
        StandingCharge standing,
        List<Tier> tiers,
        @Nullable TimeBands bands,
        @Nullable Market market,
        List<Surcharge> surcharges,
        BigDecimal discountPercent,
        Yen minimumMonthly,
        Yen debitDiscount)
        implements Versioned {
    public PlanVersion {
        tiers = List.copyOf(tiers);
        surcharges = List.copyOf(surcharges);
    }

    /**
     * One step of the energy charge (段階).
     *
     * @param name empty unless the tariff gives one
     * @param upToKwh counted from the month's first kWh; null on the last tier
     */
    public record Tier(String name, @Nullable Long upToKwh, BigDecimal price) {}

    /** A further price on every kWh, such as 環境価値料金. */
    public record Surcharge(String name, BigDecimal price) {}

    /** What turns the exchange's area price into a member's price (市場連動). */
    public record Market(BigDecimal lossRate, BigDecimal taxFactor) {}

    public boolean needsHalfHours() {
        return bands != null || market != null;
    }
}
