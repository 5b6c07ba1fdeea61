package kenshin.tariff;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import kenshin.core.Yen;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A plan's prices from one billing month on. All include consumption tax; one that the plan does not have is zero.
 *
 * @param tiers empty where the plan has time bands or seasons, or only a market price
 * @param minimumMonthly 最低月額料金
 * @param debitDiscount 口座振替割引
 * @param clauses its further terms, in the order of the tariff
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
        Yen debitDiscount,
        @API(status = INTERNAL) List<Clause> clauses)
        implements Versioned {
    public PlanVersion {
        tiers = List.copyOf(tiers);
        surcharges = List.copyOf(surcharges);
        clauses = List.copyOf(clauses);
    }

    public PlanVersion(
            YearMonth from,
            StandingCharge standing,
            List<Tier> tiers,
            @Nullable TimeBands bands,
            @Nullable Market market,
            List<Surcharge> surcharges,
            BigDecimal discountPercent,
            Yen minimumMonthly,
            Yen debitDiscount) {
        this(
                from,
                standing,
                tiers,
                bands,
                market,
                surcharges,
                discountPercent,
                minimumMonthly,
                debitDiscount,
                List.of());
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
        return bands != null || market != null || has(Clause.Flag.PEAK_DEMAND);
    }

    @API(status = INTERNAL)
    public boolean has(Clause.Flag flag) {
        return clauses.contains(flag);
    }

    @API(status = INTERNAL)
    public <C extends Clause> List<C> all(Class<C> type) {
        return clauses.isEmpty()
                ? List.of()
                : clauses.stream().filter(type::isInstance).map(type::cast).toList();
    }

    @API(status = INTERNAL)
    public <C extends Clause> Optional<C> clause(Class<C> type) {
        List<C> found = all(type);
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }

    @API(status = INTERNAL)
    public boolean prorates(ProrationTerms.Divisor divisor) {
        return clause(ProrationTerms.class)
                .filter(terms -> terms.divisor() == divisor)
                .isPresent();
    }

    /** Its date, or the first of its billing month. */
    @API(status = INTERNAL)
    public LocalDate firstDay() {
        return clause(Clause.DatedStart.class).map(Clause.DatedStart::day).orElseGet(() -> from.atDay(1));
    }

    /** The same prices, holding from another billing month. */
    @API(status = INTERNAL)
    public PlanVersion startingIn(YearMonth month) {
        List<Clause> undated = clauses.stream()
                .filter(clause -> !(clause instanceof Clause.DatedStart))
                .toList();
        return new PlanVersion(
                month,
                standing,
                tiers,
                bands,
                market,
                surcharges,
                discountPercent,
                minimumMonthly,
                debitDiscount,
                undated);
    }
}
