package kenshin.rating;

import static java.util.Objects.requireNonNull;
import static kenshin.rating.Figures.plain;
import static kenshin.rating.Figures.price;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.rating.Line.Kind;
import kenshin.tariff.FuelComponent;
import kenshin.tariff.FuelPrices;
import kenshin.tariff.FuelUnit;

/** The fuel adjustment (燃料費調整額; Kansai terms, appendix 1): the kWh times the billing month's unit. */
final class FuelRule {
    private FuelRule() {}

    static void apply(PieceDraft piece) {
        String schemeId = piece.offer.plan().fuelSchemeId();
        if (schemeId == null) {
            return;
        }
        FuelUnit unit = piece.bill.rates.fuel(schemeId);
        piece.fuel = unit;
        FixedBlock block = FixedBlock.of(piece);
        if (block != null) {
            piece.add(blockLine(piece, block, unit));
        }
        long kwh = block == null ? piece.kwh : block.above(piece.kwh);
        if (block == null || kwh > 0) {
            piece.add(Line.perKwh(Kind.FUEL, piece.index, "", kwh, unit.yenPerKwh()));
        }
    }

    private static Line blockLine(PieceDraft piece, FixedBlock block, FuelUnit unit) {
        BigDecimal monthly = unit.blockYen();
        if (monthly == null) {
            throw new Held(HoldReason.FUEL_UNIT_MISSING, "tariff.block_missing", unit.schemeId(), unit.month());
        }
        Yen amount = piece.share.ofAmount(monthly);
        String formula = piece.share.isWhole() ? "" : price(monthly) + piece.share.times() + " = ";
        return new Line(Kind.FUEL, piece.index, "", block.kwh(), null, amount)
                .explained(
                        Message.of("rating.line.fuel_block", block.kwh()),
                        List.of(Message.of("rating.work.fuel_block", block.kwh(), formula, amount)));
    }

    /** The steps from import prices to the unit. */
    static Working.Section working(FuelUnit unit) {
        Message title = Message.of("rating.work.title_fuel", unit.schemeId(), unit.month());
        FuelPrices prices = unit.prices();
        if (prices == null) {
            return new Working.Section(
                    title, withBlock(unit, List.of(Message.of("rating.work.fuel_published_only", unit.yenPerKwh()))));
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
        return new Working.Section(title, withBlock(unit, steps));
    }

    private static List<Message> withBlock(FuelUnit unit, List<Message> ofTheUnit) {
        List<Message> steps = new ArrayList<>(ofTheUnit);
        for (FuelUnit.Part part : unit.parts()) {
            FuelComponent component = part.component();
            if (component.blockBaseUnit() != null) {
                String difference = plain(component.capped(part.average())) + " - " + plain(component.basePrice());
                steps.add(Message.of(
                        "rating.work.fuel_block_part",
                        part.name(),
                        difference,
                        component.blockBaseUnit(),
                        requireNonNull(part.blockYen())));
            }
        }
        if (unit.blockYen() != null) {
            boolean computed = steps.size() > ofTheUnit.size();
            steps.add(Message.of(
                    computed ? "rating.work.fuel_block_sum" : "rating.work.fuel_block_published", unit.blockYen()));
        }
        return steps;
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
