package kenshin.rating;

import static kenshin.rating.Figures.plain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import kenshin.core.Message;
import kenshin.tariff.FuelComponent;
import kenshin.tariff.FuelPrices;
import kenshin.tariff.FuelUnit;

/** The steps from import prices to a fuel unit. */
final class FuelWorking {
    private FuelWorking() {}

    static Working.Section of(FuelUnit unit) {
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
            steps.add(Message.of(
                    "rating.work.fuel_average",
                    part.name(),
                    weighing(component, whole),
                    plain(component.weigh(prices)),
                    plain(part.average())));
            BigDecimal capped = component.capped(part.average());
            if (part.isCapped()) {
                steps.add(Message.of("rating.work.fuel_cap", part.name(), plain(part.average()), plain(capped)));
            }
            steps.add(Message.of(
                    "rating.work.fuel_part",
                    part.name(),
                    plain(capped),
                    plain(component.basePrice()),
                    component.baseUnit(),
                    plain(component.exactUnit(part.average())),
                    part.yenPerKwh()));
        }
        if (unit.parts().size() > 1) {
            String sum = unit.parts().stream()
                    .map(part -> part.yenPerKwh().toPlainString())
                    .collect(Collectors.joining(" + "))
                    .replace("+ -", "- ");
            steps.add(Message.of("rating.work.fuel_sum", sum, unit.yenPerKwh()));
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
