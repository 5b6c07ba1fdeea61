package kenshin.rating;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import kenshin.tariff.FuelOutcome;
import kenshin.tariff.FuelUnit;
import kenshin.tariff.PriceBook;

/** One billing month's levy, subsidy and fuel units, each worked out once for all its bills. Thread-safe. */
final class MonthRates {
    final PriceBook book;
    private final YearMonth month;
    private final List<BigDecimal> levy;
    private final List<BigDecimal> subsidy;
    private final Map<String, FuelOutcome> fuel = new ConcurrentHashMap<>();

    MonthRates(PriceBook book, YearMonth month) {
        this.book = book;
        this.month = month;
        this.levy = book.rates().levyUnits(month);
        this.subsidy = book.rates().subsidyUnits(month);
    }

    BigDecimal levy() {
        if (levy.isEmpty()) {
            throw new Held(HoldReason.LEVY_MISSING, "rating.levy_missing", month);
        }
        return only(levy, "rating.levy_overlap");
    }

    /** Zero in a month that has none. */
    BigDecimal subsidy() {
        return subsidy.isEmpty() ? BigDecimal.ZERO : only(subsidy, "rating.subsidy_overlap");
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
