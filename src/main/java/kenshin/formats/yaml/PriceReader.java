package kenshin.formats.yaml;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import kenshin.core.Yen;
import kenshin.tariff.Decimals;
import kenshin.tariff.PriceWatch;

/** Reads the prices of one plan or scheme, and warns of any that is unusual or far from the one before it. */
final class PriceReader {
    private static final long MAX = 1_000_000;

    private final Map<String, PriceWatch> watches = new HashMap<>();

    /** The kinds of number in a tariff: how many decimals each may have, and its usual range. */
    enum NumberKind {
        ENERGY(4, "1", "100"),
        SURCHARGE(4, "0.01", "10"),
        PER_SIZE(2, "50", "2500"),
        MONTHLY(2, "50", "5000"),
        DAILY(4, "1", "500"),
        BLOCK_BASE_UNIT(4, "0.001", "10"),
        DISCOUNT_CAP(2, "50", "20000"),
        STEP(2, "50", "30000"),
        DISCOUNT(2, "10", "500"),
        FEE(0, "50", "2000"),
        FUEL_PRICE(0, "15000", "200000"),
        FUEL_BASE_UNIT(4, "0.001", "0.5");

        private final int decimals;
        private final String lowest;
        private final String highest;

        NumberKind(int decimals, String lowest, String highest) {
            this.decimals = decimals;
            this.lowest = lowest;
            this.highest = highest;
        }
    }

    Optional<BigDecimal> read(YamlValue value, NumberKind kind) {
        return read(value, kind, "");
    }

    /** Compares only with earlier prices under the same key that belong to the same named thing. */
    Optional<BigDecimal> read(YamlValue value, NumberKind kind, String owner) {
        Optional<BigDecimal> price = value.decimal(kind.decimals, MAX)
                .map(number -> kind.decimals == 0 ? Decimals.plain(number) : Decimals.price(number));
        price.flatMap(number -> watches.computeIfAbsent(
                                kind + "/" + owner + "/" + value.name(),
                                key -> new PriceWatch(kind.lowest, kind.highest))
                        .next(value.name(), number))
                .ifPresent(value::doubt);
        return price;
    }

    /** Zero if absent. */
    Yen yen(YamlValue value, NumberKind kind) {
        return read(value, kind).map(Yen::of).orElse(Yen.ZERO);
    }

    /** A ratio or percentage, which is refused above {@code max} and doubted outside its usual range. */
    static BigDecimal factor(YamlValue value, long max, String lowest, String highest) {
        Optional<BigDecimal> factor = value.decimal(6, max).map(Decimals::plain);
        factor.flatMap(number -> new PriceWatch(lowest, highest).next(value.name(), number))
                .ifPresent(value::doubt);
        return factor.orElse(BigDecimal.ZERO);
    }
}
