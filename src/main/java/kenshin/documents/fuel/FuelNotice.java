package kenshin.documents.fuel;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import kenshin.core.Area;
import kenshin.core.Message;
import kenshin.tariff.Adjustment;
import kenshin.tariff.Clause;
import kenshin.tariff.FuelOutcome;
import kenshin.tariff.FuelUnit;
import kenshin.tariff.MinimumCharge;
import kenshin.tariff.Plan;
import kenshin.tariff.PriceBook;
import kenshin.tariff.Retailer;

/**
 * The facts of one retailer's monthly notice (燃料費調整単価のお知らせ).
 *
 * @param spotMeans for each area with a market-linked plan, the means of the whole calendar months before this one
 */
record FuelNotice(
        Retailer retailer, YearMonth month, PriceBook book, Map<Area, NavigableMap<YearMonth, BigDecimal>> spotMeans) {
    /** The plans on offer that month which have a fuel adjustment. */
    Map<String, List<Plan>> plansByScheme() {
        Map<String, List<Plan>> plans = new LinkedHashMap<>();
        for (Plan plan : retailer.plans()) {
            if (plan.fuelSchemeId() != null && plan.versionFor(month).isPresent()) {
                plans.computeIfAbsent(plan.fuelSchemeId(), id -> new ArrayList<>())
                        .add(plan);
            }
        }
        return plans;
    }

    /** Why the notice cannot be written. */
    Optional<Message> obstacle() {
        for (String schemeId : plansByScheme().keySet()) {
            if (book.fuelUnit(schemeId, month) instanceof FuelOutcome.Unavailable none) {
                return Optional.of(none.message());
            }
            if (blockKwh(schemeId).isPresent()
                    && unit(schemeId, month).map(FuelUnit::blockYen).isEmpty()) {
                return Optional.of(Message.of("tariff.block_missing", schemeId, month));
            }
        }
        boolean areaOverlaps = retailer.plans().stream()
                .anyMatch(plan ->
                        book.rates().further().subsidyUnits(plan.area(), month).size() > 1);
        return areaOverlaps
                        || book.rates().subsidyUnits(month).size() > 1
                        || book.rates().levyUnits(month).size() > 1
                ? Optional.of(Message.of("documents.rates_overlap", month))
                : Optional.empty();
    }

    Optional<FuelUnit> unit(String schemeId, YearMonth of) {
        return book.fuelUnit(schemeId, of) instanceof FuelUnit unit ? Optional.of(unit) : Optional.empty();
    }

    Optional<BigDecimal> subsidy(YearMonth of) {
        return only(book.rates().subsidyUnits(of)).filter(unit -> unit.signum() != 0);
    }

    /** What the area adds to the national subsidy. */
    Optional<BigDecimal> subsidy(Area area, YearMonth of) {
        return only(book.rates().further().subsidyUnits(area, of)).filter(unit -> unit.signum() != 0);
    }

    /** The size of the fixed block, if a plan on the scheme has one. */
    Optional<Long> blockKwh(String schemeId) {
        return plansByScheme().getOrDefault(schemeId, List.of()).stream()
                .flatMap(plan -> plan.versionFor(month).stream())
                .filter(version -> version.has(Clause.Flag.FIXED_BLOCK))
                .map(version -> ((MinimumCharge) version.standing()).kwh())
                .findFirst();
    }

    /** The plans on offer that month which have each of the retailer's own adjustments. */
    Map<Adjustment, List<Plan>> plansByAdjustment() {
        Map<Adjustment, List<Plan>> plans = new LinkedHashMap<>();
        for (Plan plan : retailer.plans()) {
            plan.versionFor(month).stream()
                    .flatMap(version -> version.all(Adjustment.class).stream())
                    .forEach(adjustment -> plans.computeIfAbsent(adjustment, key -> new ArrayList<>())
                            .add(plan));
        }
        return plans;
    }

    boolean isEmpty() {
        return plansByScheme().isEmpty()
                && spotMeans.isEmpty()
                && plansByAdjustment().isEmpty();
    }

    LocalDate debitDate() {
        return retailer.payment().debitDate(month, book.calendar());
    }

    static Optional<BigDecimal> only(List<BigDecimal> units) {
        return units.size() == 1 ? Optional.of(units.get(0)) : Optional.empty();
    }
}
