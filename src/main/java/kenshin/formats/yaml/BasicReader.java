package kenshin.formats.yaml;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import kenshin.core.Message;
import kenshin.core.Rounding;
import kenshin.formats.yaml.PriceReader.NumberKind;
import kenshin.tariff.BasicCharge;
import kenshin.tariff.Clause;
import kenshin.tariff.Clause.Flag;
import kenshin.tariff.ContractSize;
import kenshin.tariff.Decimals;
import kenshin.tariff.StandingCharge;
import kenshin.tariff.SteppedCharge;
import org.jspecify.annotations.Nullable;

/** A plan version's {@code basic}. */
final class BasicReader {
    private static final int MAX_SIZE = 999;
    private static final List<Flag> FLAGS = List.of(Flag.DAILY, Flag.HALF_KW, Flag.PEAK_DEMAND, Flag.POWER_FACTOR);

    private final Mapping basic;
    private final PriceReader prices;
    private final boolean daily;

    private BasicReader(Mapping basic, PriceReader prices) {
        this.basic = basic;
        this.prices = prices;
        this.daily = basic.optional("daily").isTrue();
    }

    static StandingCharge read(YamlValue value, PriceReader prices, List<Clause> clauses) {
        Mapping basic = value.mapping(
                "per_10a by_ampere amount includes per_kva per_kw max_size half_at_zero_use",
                "unit steps daily half_kw peak_demand power_factor");
        basic.requireAny("per_10a", "by_ampere", "amount", "per_kva", "per_kw", "steps");
        basic.onlyWith("unit", "steps");
        BasicReader reader = new BasicReader(basic, prices);
        StandingCharge charge = basic.has("steps") ? reader.stepped() : reader.bySize();
        boolean inKw =
                charge instanceof SteppedCharge stepped ? stepped.unit() == ContractSize.Unit.KW : basic.has("per_kw");
        for (Flag flag : FLAGS) {
            YamlValue key = basic.optional(flag.name().toLowerCase(Locale.ROOT));
            if (key.isTrue()) {
                clauses.add(flag);
                if (!inKw && (flag == Flag.HALF_KW || flag == Flag.PEAK_DEMAND)) {
                    key.fault(Message.of("yaml.only_with", key.name(), "per_kw, unit: kW"));
                } else if (flag == Flag.PEAK_DEMAND) {
                    // A peak is in kW, so a price by any other size would never be billed.
                    List.of("per_10a", "by_ampere", "per_kva")
                            .forEach(other -> basic.forbidTogether(key.name(), other));
                }
            }
        }
        return charge;
    }

    private BasicCharge bySize() {
        basic.forbidTogether("per_10a", "by_ampere");
        basic.onlyWith("includes", "amount");
        basic.onlyWith("includes", "per_kva", "per_kw");
        basic.onlyWith("max_size", "per_kva", "per_kw");
        if (basic.has("per_10a") || basic.has("by_ampere")) {
            basic.onlyWith("amount", "per_kva", "per_kw");
        }
        return new BasicCharge(
                per10Amperes(basic.optional("per_10a")),
                byAmpere(basic.optional("by_ampere")),
                price(basic.optional("amount"), NumberKind.MONTHLY).orElse(ZERO),
                basic.optional("includes").whole(0, MAX_SIZE).orElse(0),
                price(basic.optional("per_kva"), NumberKind.PER_SIZE).orElse(null),
                price(basic.optional("per_kw"), NumberKind.PER_SIZE).orElse(null),
                maxSize(),
                basic.optional("half_at_zero_use").isTrue());
    }

    private @Nullable BigDecimal per10Amperes(YamlValue value) {
        BigDecimal price = price(value, NumberKind.PER_SIZE).orElse(null);
        if (price != null && !daily) {
            BigDecimal at15 = Decimals.price(price.multiply(new BigDecimal("1.5")));
            if (at15.scale() > 2) {
                value.doubt(Message.of("yaml.half_sen", price, at15, Rounding.UP.apply(at15, 2)));
            }
        }
        return price;
    }

    private Map<Integer, BigDecimal> byAmpere(YamlValue value) {
        Optional<Map<String, YamlValue>> entries = value.entries();
        if (entries.filter(Map::isEmpty).isPresent()) {
            value.fault(Message.of("yaml.no_value", value.name()));
        }
        Map<Integer, BigDecimal> table = new HashMap<>();
        entries.orElse(Map.of()).forEach((key, price) -> {
            // Two digits at most, so that the 108.80 of a stray 1,108.80 is never taken for a size.
            if (!key.matches("[1-9][0-9]?A?")
                    || table.put(
                                    Integer.valueOf(key.replace("A", "")),
                                    price(price, NumberKind.MONTHLY).orElse(ZERO))
                            != null) {
                price.fault(Message.of("yaml.bad_amperes", key));
            }
        });
        return table;
    }

    private SteppedCharge stepped() {
        List.of("per_10a", "by_ampere", "amount", "includes", "per_kva", "per_kw")
                .forEach(key -> basic.forbidTogether("steps", key));
        List<YamlValue> items = basic.optional("steps").items();
        List<SteppedCharge.Step> steps = new ArrayList<>();
        int below = 0;
        for (YamlValue item : items) {
            Mapping step = item.mapping("up_to amount includes per_unit");
            step.onlyWith("includes", "per_unit");
            boolean last = steps.size() == items.size() - 1;
            YamlValue limit = last ? step.optional("up_to") : step.required("up_to");
            if (last && limit.isPresent() && basic.has("max_size")) {
                basic.optional("max_size").fault(Message.of("yaml.not_together", "up_to", "max_size"));
            }
            int upTo = limit.whole(1, MAX_SIZE).orElse(last ? maxSize() : below + 1);
            int includes = step.optional("includes").whole(0, MAX_SIZE).orElse(0);
            int above = limit.isPresent() ? Math.max(below, includes) : below;
            if (upTo <= above) {
                limit.fault(Message.of("yaml.not_above", limit.isPresent() ? "up_to" : "max_size", upTo, above));
            }
            below = upTo;

            steps.add(new SteppedCharge.Step(
                    upTo,
                    prices.read(
                                    step.required("amount"),
                                    daily ? NumberKind.DAILY : NumberKind.STEP,
                                    "step " + steps.size())
                            .orElse(ZERO),
                    includes,
                    price(step.optional("per_unit"), NumberKind.PER_SIZE).orElse(ZERO)));
        }
        ContractSize.Unit unit = basic.required("unit")
                .oneOf(Map.of("kW", ContractSize.Unit.KW, "kVA", ContractSize.Unit.KVA))
                .orElse(ContractSize.Unit.KW);
        return new SteppedCharge(unit, steps, basic.optional("half_at_zero_use").isTrue());
    }

    private int maxSize() {
        return basic.optional("max_size").whole(1, MAX_SIZE).orElse(BasicCharge.USUAL_MAX_SIZE);
    }

    private Optional<BigDecimal> price(YamlValue value, NumberKind ofAMonth) {
        return prices.read(value, daily ? NumberKind.DAILY : ofAMonth);
    }
}
