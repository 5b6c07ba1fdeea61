package kenshin.tariff;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import kenshin.core.NationalHolidays;
import org.apiguardian.api.API;

/**
 * The figures that others publish month by month. Of two fuel rows with the same key, the later in its list counts.
 *
 * @param levy 再エネ賦課金
 * @param subsidy the government's relief per kWh, as a positive number
 */
public record Rates(
        List<FuelPrices> fuelPrices,
        List<PublishedFuelUnit> fuelUnits,
        List<MonthlyRate> levy,
        List<MonthlyRate> subsidy,
        NationalHolidays holidays,
        SpotPrices spot,
        @API(status = INTERNAL) FurtherRates further) {
    public Rates {
        fuelPrices = List.copyOf(fuelPrices);
        fuelUnits = List.copyOf(fuelUnits);
        levy = List.copyOf(levy);
        subsidy = List.copyOf(subsidy);
    }

    public Rates(
            List<FuelPrices> fuelPrices,
            List<PublishedFuelUnit> fuelUnits,
            List<MonthlyRate> levy,
            List<MonthlyRate> subsidy,
            NationalHolidays holidays,
            SpotPrices spot) {
        this(fuelPrices, fuelUnits, levy, subsidy, holidays, spot, FurtherRates.NONE);
    }

    /** The different units that rows give for the month: none, one, or more where rows contradict each other. */
    public List<BigDecimal> levyUnits(YearMonth month) {
        return unitsFor(levy, month);
    }

    /** As {@link #levyUnits}. */
    public List<BigDecimal> subsidyUnits(YearMonth month) {
        return unitsFor(subsidy, month);
    }

    /** The prices of the averaging period that serves the billing month. */
    Optional<FuelPrices> fuelPricesFor(YearMonth month) {
        YearMonth from = FuelPrices.firstMonthFor(month);
        YearMonth to = FuelPrices.lastMonthFor(month);
        return fuelPrices.stream()
                .filter(row -> row.from().equals(from) && row.to().equals(to))
                .reduce((earlier, later) -> later)
                .map(row -> new FuelPrices(
                        from, to, Decimals.plain(row.crude()), Decimals.plain(row.lng()), Decimals.plain(row.coal())));
    }

    /** Computes the unit where it can, and holds it against the published one where there are both. */
    public FuelOutcome fuelUnit(FuelScheme scheme, YearMonth month) {
        PublishedFuelUnit published = fuelUnits.stream()
                .filter(row -> row.schemeId().equals(scheme.id()) && row.month().equals(month))
                .reduce((earlier, later) -> later)
                .orElse(null);
        return FuelUnits.of(scheme, month, fuelPricesFor(month).orElse(null), published);
    }

    static List<BigDecimal> unitsFor(List<MonthlyRate> rows, YearMonth month) {
        return rows.stream()
                .filter(row -> row.covers(month))
                .map(row -> Decimals.price(row.yenPerKwh()))
                .distinct()
                .sorted()
                .toList();
    }
}
