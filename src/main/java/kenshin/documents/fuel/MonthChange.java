package kenshin.documents.fuel;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Area;
import kenshin.rating.AdjustmentUnit;
import kenshin.tariff.Adjustment;
import kenshin.tariff.Clause;
import kenshin.tariff.ContractSize;
import kenshin.tariff.FuelUnit;
import kenshin.tariff.MinimumCharge;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.Rates;
import org.jspecify.annotations.Nullable;

/**
 * How one plan's bill for the model household changes from the month before, at the same usage.
 *
 * @param market whether the plan has a market price too, which is in none of the factors
 */
record MonthChange(List<Factor> factors, boolean market) {
    static final long KWH = 260;
    static final ContractSize SIZE = new ContractSize(BigDecimal.valueOf(30), ContractSize.Unit.AMPERE);

    /** What {@link #SIZE} counts as, where a price is by the kW. */
    private static final long KW = 3;

    /**
     * One cause of change. Whatever is not known is null.
     *
     * @param per what its unit is a price of; empty if it has no unit
     * @param yen what it adds to the household's month
     */
    record Factor(
            String name,
            String per,
            @Nullable BigDecimal before,
            @Nullable BigDecimal now,
            @Nullable BigDecimal yen) {
        static Factor of(
                String name, String per, long count, YearMonth month, Function<YearMonth, Optional<BigDecimal>> units) {
            BigDecimal before = units.apply(month.minusMonths(1)).orElse(null);
            BigDecimal now = units.apply(month).orElse(null);
            return new Factor(
                    name,
                    per,
                    before,
                    now,
                    before == null || now == null ? null : now.subtract(before).multiply(BigDecimal.valueOf(count)));
        }

        boolean isNilInBoth() {
            return before != null && now != null && before.signum() == 0 && now.signum() == 0;
        }
    }

    static MonthChange of(FuelNotice notice, Plan plan) {
        YearMonth month = notice.month();
        Rates rates = notice.book().rates();
        PlanVersion now = plan.versionFor(month).orElseThrow();
        List<Factor> factors = new ArrayList<>(fuel(notice, plan, now));
        Stream.of(
                        Factor.of("国の支援による値引き", "kWh", KWH, month, each -> discount(rates.subsidyUnits(each))),
                        Factor.of(
                                plan.area().japaneseName() + "の支援による値引き",
                                "kWh",
                                KWH,
                                month,
                                each -> discount(rates.further().subsidyUnits(plan.area(), each))))
                .filter(factor -> !factor.isNilInBoth())
                .forEach(factors::add);
        factors.add(Factor.of("再生可能エネルギー発電促進賦課金", "kWh", KWH, month, each -> FuelNotice.only(rates.levyUnits(each))));
        Function<YearMonth, List<Adjustment>> adjustments =
                each -> plan.versionFor(each).orElse(now).all(Adjustment.class);
        Stream.concat(adjustments.apply(month).stream(), adjustments.apply(month.minusMonths(1)).stream())
                .map(own -> adjustment(own, plan.area(), notice, adjustments))
                .distinct()
                .forEach(factors::add);
        plan.versionFor(month.minusMonths(1))
                .flatMap(before -> RevisionEffect.between(notice, plan, before, now))
                .ifPresent(factors::add);
        return new MonthChange(factors, now.market() != null);
    }

    /** The plans whose bills change alike, in their order. */
    static Map<MonthChange, List<Plan>> byChange(FuelNotice notice, List<Plan> plans) {
        return plans.stream()
                .collect(Collectors.groupingBy(plan -> of(notice, plan), LinkedHashMap::new, Collectors.toList()));
    }

    /** Empty unless every factor is known: a sum of some would mislead. */
    Optional<BigDecimal> yen() {
        return factors.stream().anyMatch(factor -> factor.yen() == null)
                ? Optional.empty()
                : Optional.of(factors.stream()
                        .map(factor -> requireNonNull(factor.yen()))
                        .reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    private static List<Factor> fuel(FuelNotice notice, Plan plan, PlanVersion version) {
        String scheme = plan.fuelSchemeId();
        if (scheme == null) {
            return List.of();
        }
        boolean block = version.has(Clause.Flag.FIXED_BLOCK);
        long blockKwh = block ? ((MinimumCharge) version.standing()).kwh() : 0;
        Factor unit = Factor.of(
                "燃料費調整単価",
                "kWh",
                Math.max(0, KWH - blockKwh),
                notice.month(),
                each -> notice.unit(scheme, each).map(FuelUnit::yenPerKwh));
        return block
                ? List.of(
                        Factor.of(
                                "燃料費調整額（最初の" + blockKwh + "kWh）",
                                "月",
                                1,
                                notice.month(),
                                each -> notice.unit(scheme, each).map(FuelUnit::blockYen)),
                        unit)
                : List.of(unit);
    }

    /** A month without a row has no subsidy. */
    private static Optional<BigDecimal> discount(List<BigDecimal> units) {
        return units.isEmpty()
                ? Optional.of(BigDecimal.ZERO)
                : FuelNotice.only(units).map(BigDecimal::negate);
    }

    /** It is nil in a month in which the plan does not have it. */
    private static Factor adjustment(
            Adjustment own, Area area, FuelNotice notice, Function<YearMonth, List<Adjustment>> adjustments) {
        Function<YearMonth, Optional<BigDecimal>> units =
                month -> adjustments.apply(month).contains(own)
                        ? AdjustmentUnit.of(own, area, notice.book().rates(), month)
                                .map(AdjustmentUnit::yen)
                        : Optional.of(BigDecimal.ZERO);
        return switch (own.per()) {
            case KWH -> Factor.of(own.name(), "kWh", KWH, notice.month(), units);
            case KW -> Factor.of(own.name(), "kW", KW, notice.month(), units);
            case BILL -> Factor.of(own.name(), "月", 1, notice.month(), units);
        };
    }
}
