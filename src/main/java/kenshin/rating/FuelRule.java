package kenshin.rating;

import static kenshin.rating.Figures.plain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import kenshin.core.Message;
import kenshin.rating.Line.Kind;
import kenshin.tariff.FuelComponent;
import kenshin.tariff.FuelPrices;
import kenshin.tariff.FuelUnit;

/** The fuel adjustment (燃料費調整額; Kansai terms, appendix 1): the kWh times the billing month's unit. */
final class FuelRule {
    private FuelRule() {}

    static void apply(PieceDraft piece) {
        String schemeId = piece.offer.plan().fuelSchemeId();
        if (schemeId != null) {
            piece.fuel = piece.bill.rates.fuel(schemeId);
            piece.add(Line.perKwh(Kind.FUEL, piece.index, "", piece.kwh, piece.fuel.yenPerKwh()));
        }
    }

    /** The steps from import prices to the unit. */
    static Working.Section working(FuelUnit unit) {
        Message title = Message.of("rating.work.title_fuel", unit.schemeId(), unit.month());
        FuelPrices prices = unit.prices();
        if (prices == null) {
            return new Working.Section(title, List.of(Message.of("rating.work.fuel_published_only", unit.yenPerKwh())));
        }
        FuelPrices whole = prices.rounded();
        List<Message> steps = new ArrayList<>();
        steps.add(Message.of("rating.work.fuel_period", prices.from(), prices.to()));
        steps.add(Message.of("rating.work.fuel_prices", plain(whole.crude()), plain(whole.lng()), plain(whole.coal())));
        for (FuelUnit.Part part : unit.parts()) {
            FuelComponent component = part.component();
            String name = part.name();
            String average = plain(part.average());
            String weighed = plain(component.weigh(prices));
            steps.add(Message.of("rating.work.fuel_average", name, weighing(component, whole), weighed, average));
            String capped = plain(component.capped(part.average()));
            if (part.isCapped()) {
                steps.add(Message.of("rating.work.fuel_cap", name, average, capped));
            }
            String base = plain(component.basePrice());
            String exact = plain(component.exactUnit(part.average()));
            steps.add(Message.of(
                    "rating.work.fuel_part", name, capped, base, component.baseUnit(), exact, part.yenPerKwh()));
        }
        if (unit.parts().size() > 1) {
            String sum = Figures.joined(unit.parts().stream().map(FuelUnit.Part::yenPerKwh), " + ");
            steps.add(Message.of("rating.work.fuel_sum", sum.replace("+ -", "- "), unit.yenPerKwh()));
        }
        if (unit.published()) {
            steps.add(Message.of("rating.work.fuel_agrees", unit.yenPerKwh()));
        }
        return new Working.Section(title, steps);
    }

    private static String weighing(FuelComponent component, FuelPrices whole) {
        List<BigDecimal> prices = List.of(whole.crude(), whole.lng(), whole.coal());
        List<BigDecimal> weights = List.of(component.crude(), component.lng(), component.coal());
        List<String> terms = new ArrayList<>();
        for (int fuel = 0; fuel < prices.size(); fuel++) {
            if (weights.get(fuel).signum() != 0) {
                terms.add(plain(prices.get(fuel)) + " × " + plain(weights.get(fuel)));
            }
        }
        return String.join(" + ", terms);
    }
}
