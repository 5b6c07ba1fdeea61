package kenshin.tariff;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import kenshin.core.Message;
import kenshin.core.NationalHolidays;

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
        SpotPrices spot) {
    public Rates {
        fuelPrices = List.copyOf(fuelPrices);
        fuelUnits = List.copyOf(fuelUnits);
        levy = List.copyOf(levy);
        subsidy = List.copyOf(subsidy);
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
        Optional<BigDecimal> published = fuelUnits.stream()
                .filter(row -> row.schemeId().equals(scheme.id()) && row.month().equals(month))
                .reduce((earlier, later) -> later)
                .map(row -> Decimals.price(row.yenPerKwh()));
        List<FuelComponent> components =
                scheme.versionFor(month).map(FuelScheme.Version::components).orElse(List.of());
        FuelPrices prices = fuelPricesFor(month).orElse(null);
        if (prices == null || components.isEmpty()) {
            return published.isPresent()
                    ? new FuelUnit(scheme.id(), month, published.get(), null, List.of(), true)
                    : missing(scheme, month, !components.isEmpty());
        }
        List<FuelUnit.Part> parts =
                components.stream().map(component -> component.at(prices)).toList();
        BigDecimal unit = parts.stream().map(FuelUnit.Part::yenPerKwh).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (published.isPresent() && published.get().compareTo(unit) != 0) {
            Message message = Message.of(
                    "tariff.fuel_disagrees", scheme.id(), month, published.get(), unit, prices.from(), prices.to());
            return new FuelOutcome.Unavailable(FuelOutcome.Cause.DISAGREES, message);
        }
        return new FuelUnit(scheme.id(), month, unit, prices, parts, published.isPresent());
    }

    private static FuelOutcome missing(FuelScheme scheme, YearMonth month, boolean hasFormula) {
        YearMonth from = FuelPrices.firstMonthFor(month);
        Message message = hasFormula
                ? Message.of("tariff.fuel_missing", scheme.id(), month, from, FuelPrices.lastMonthFor(month))
                : Message.of("tariff.fuel_no_formula", scheme.id(), month);
        return new FuelOutcome.Unavailable(FuelOutcome.Cause.MISSING, message);
    }

    private static List<BigDecimal> unitsFor(List<MonthlyRate> rows, YearMonth month) {
        return rows.stream()
                .filter(row -> row.covers(month))
                .map(row -> Decimals.price(row.yenPerKwh()))
                .distinct()
                .sorted()
                .toList();
    }
}
