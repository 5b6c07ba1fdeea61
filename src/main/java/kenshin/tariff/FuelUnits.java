package kenshin.tariff;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import kenshin.core.Message;
import org.jspecify.annotations.Nullable;

/** Settles a month's fuel unit, and the amount for a fixed block, from the formula and from what was published. */
final class FuelUnits {
    private FuelUnits() {}

    static FuelOutcome of(
            FuelScheme scheme, YearMonth month, @Nullable FuelPrices prices, @Nullable PublishedFuelUnit published) {
        List<FuelComponent> components =
                scheme.versionFor(month).map(FuelScheme.Version::components).orElse(List.of());
        BigDecimal publishedBlock =
                published == null || published.blockYen() == null ? null : Decimals.price(published.blockYen());
        if (prices == null || components.isEmpty()) {
            return published == null
                    ? missing(scheme, month, !components.isEmpty())
                    : new FuelUnit(
                            scheme.id(),
                            month,
                            Decimals.price(published.yenPerKwh()),
                            null,
                            List.of(),
                            true,
                            publishedBlock);
        }
        List<FuelUnit.Part> parts =
                components.stream().map(component -> component.at(prices)).toList();
        BigDecimal unit = parts.stream().map(FuelUnit.Part::yenPerKwh).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal block = parts.stream()
                .map(FuelUnit.Part::blockYen)
                .filter(Objects::nonNull)
                .reduce(BigDecimal::add)
                .orElse(publishedBlock);
        if (published != null && published.yenPerKwh().compareTo(unit) != 0) {
            return disagrees("tariff.fuel_disagrees", published, published.yenPerKwh(), unit, prices);
        }
        if (published != null && publishedBlock != null && block != null && publishedBlock.compareTo(block) != 0) {
            return disagrees("tariff.block_disagrees", published, publishedBlock, block, prices);
        }
        return new FuelUnit(scheme.id(), month, unit, prices, parts, published != null, block);
    }

    private static FuelOutcome disagrees(
            String key, PublishedFuelUnit row, BigDecimal published, BigDecimal computed, FuelPrices prices) {
        Message message = Message.of(
                key, row.schemeId(), row.month(), Decimals.price(published), computed, prices.from(), prices.to());
        return new FuelOutcome.Unavailable(FuelOutcome.Cause.DISAGREES, message);
    }

    private static FuelOutcome missing(FuelScheme scheme, YearMonth month, boolean hasFormula) {
        YearMonth from = FuelPrices.firstMonthFor(month);
        Message message = hasFormula
                ? Message.of("tariff.fuel_missing", scheme.id(), month, from, FuelPrices.lastMonthFor(month))
                : Message.of("tariff.fuel_no_formula", scheme.id(), month);
        return new FuelOutcome.Unavailable(FuelOutcome.Cause.MISSING, message);
    }
}
