package kenshin.billing;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import kenshin.core.Area;
import kenshin.core.HalfHours;
import kenshin.tariff.Adjustment;
import kenshin.tariff.Clause;
import kenshin.tariff.FuelUnit;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.PriceBook;
import kenshin.tariff.ProrationTerms;
import kenshin.tariff.Rates;
import kenshin.tariff.Retailer;

/** Compares everything in two price books that can move an amount of one billing month, but for half-hourly prices and holidays. */
final class MonthPrices {
    private MonthPrices() {}

    /** A plan that is new has no invoices, so only those that were there before are compared. */
    static boolean differ(PriceBook before, PriceBook now, YearMonth month) {
        return before.tariffs().plans().stream()
                .map(Plan::id)
                .anyMatch(id -> !of(before, id, month).equals(of(now, id, month)));
    }

    private static List<Object> of(PriceBook book, String planId, YearMonth month) {
        Plan plan = book.tariffs().plan(planId).orElse(null);
        if (plan == null) {
            return List.of();
        }
        Retailer retailer = book.tariffs().retailerOfPlan(planId).orElseThrow();
        Rates rates = book.rates();
        List<Object> prices = new ArrayList<>(List.of(
                retailer.totalRounding(),
                retailer.proration(),
                plan.area(),
                rates.levyUnits(month),
                rates.subsidyUnits(month),
                rates.further().subsidyUnits(plan.area(), month),
                rates.further().taxPercent(month)));
        if (plan.fuelSchemeId() != null) {
            prices.add(
                    book.fuelUnit(plan.fuelSchemeId(), month) instanceof FuelUnit unit
                            ? Arrays.asList(unit.yenPerKwh(), unit.blockYen())
                            : "none");
        }
        for (PlanVersion version : versions(plan, month)) {
            prices.add(version);
            version.all(Adjustment.class).forEach(each -> prices.add(unit(each, plan.area(), rates, month)));
            if (version.prorates(ProrationTerms.Divisor.READING_PERIOD)) {
                prices.add(rates.further().schedule().entries().stream()
                        .filter(entry -> entry.area() == plan.area())
                        .filter(entry -> entry.month().equals(month)
                                || entry.month().plusMonths(1).equals(month))
                        .collect(Collectors.toSet()));
            }
        }
        return prices;
    }

    /** A date can fall in a period of any length, so a plan that has one gives every version that may have begun. */
    private static List<PlanVersion> versions(Plan plan, YearMonth month) {
        return plan.anyVersion(
                        version -> version.clause(Clause.DatedStart.class).isPresent())
                ? plan.versions().stream()
                        .filter(version -> !version.from().isAfter(month.plusMonths(2)))
                        .toList()
                : plan.versionFor(month).stream().toList();
    }

    private static Object unit(Adjustment adjustment, Area area, Rates rates, YearMonth month) {
        if (adjustment.jepxMean() == null) {
            return rates.further().adjustmentUnits(adjustment.id(), month);
        }
        HalfHours prices = rates.spot().over(area, adjustment.jepxMean().daysFor(month));
        return prices.firstMissing().isPresent() ? "none" : prices;
    }
}
