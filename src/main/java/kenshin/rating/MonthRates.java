package kenshin.rating;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import kenshin.core.Area;
import kenshin.tariff.Adjustment;
import kenshin.tariff.FuelOutcome;
import kenshin.tariff.FuelUnit;
import kenshin.tariff.PriceBook;

/** One billing month's rates, each worked out once for all its bills. Thread-safe. */
final class MonthRates {
    final PriceBook book;
    final YearMonth month;
    final int taxPercent;
    private final List<BigDecimal> levy;
    private final List<BigDecimal> subsidy;
    private final Map<String, FuelOutcome> fuel = new ConcurrentHashMap<>();
    private final Map<Area, BigDecimal> subsidyIn = new ConcurrentHashMap<>();
    private final Map<List<Object>, AdjustmentRule.WorkedUnit> adjustments = new ConcurrentHashMap<>();

    MonthRates(PriceBook book, YearMonth month) {
        this.book = book;
        this.month = month;
        this.taxPercent = book.rates().further().taxPercent(month);
        this.levy = book.rates().levyUnits(month);
        this.subsidy = book.rates().subsidyUnits(month);
    }

    BigDecimal levy() {
        if (levy.isEmpty()) {
            throw new Held(HoldReason.LEVY_MISSING, "rating.levy_missing", month);
        }
        return only(levy, "rating.levy_overlap");
    }

    /** The national unit plus the area's own; zero in a month that has neither. */
    BigDecimal subsidy(Area area) {
        return subsidyIn.computeIfAbsent(
                area,
                key -> Stream.of(subsidy, book.rates().further().subsidyUnits(area, month))
                        .filter(units -> !units.isEmpty())
                        .map(units -> only(units, "rating.subsidy_overlap"))
                        .reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    AdjustmentRule.WorkedUnit adjustment(Adjustment adjustment, Area area) {
        return adjustments.computeIfAbsent(
                List.of(adjustment, area), key -> AdjustmentRule.unit(adjustment, area, book.rates(), month));
    }

    FuelUnit fuel(String schemeId) {
        FuelOutcome outcome = fuel.computeIfAbsent(schemeId, id -> book.fuelUnit(id, month));
        if (outcome instanceof FuelOutcome.Unavailable none) {
            boolean missing = none.cause() == FuelOutcome.Cause.MISSING;
            throw new Held(missing ? HoldReason.FUEL_UNIT_MISSING : HoldReason.FUEL_UNIT_DISAGREES, none.message());
        }
        return (FuelUnit) outcome;
    }

    private BigDecimal only(List<BigDecimal> units, String overlapKey) {
        if (units.size() > 1) {
            throw new Held(HoldReason.RATES_OVERLAP, overlapKey, month, units.get(0), units.get(1));
        }
        return units.get(0);
    }
}
