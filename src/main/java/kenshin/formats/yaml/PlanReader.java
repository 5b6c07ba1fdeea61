package kenshin.formats.yaml;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.core.Area;
import kenshin.core.Message;
import kenshin.formats.yaml.PriceReader.Kind;
import kenshin.tariff.BasicCharge;
import kenshin.tariff.MinimumCharge;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.PlanVersion.Market;
import kenshin.tariff.PlanVersion.Surcharge;
import kenshin.tariff.PlanVersion.Tier;
import kenshin.tariff.StandingCharge;

/** One entry of {@code plans}. */
final class PlanReader {
    private static final int MAX_KWH = 1_000_000;
    private static final int MAX_SIZE = 999;
    private static final Map<String, Area> AREAS =
            Arrays.stream(Area.values()).collect(Collectors.toUnmodifiableMap(Area::code, area -> area));

    private final PriceReader prices = new PriceReader();
    private final VersionMonths months = new VersionMonths();

    private PlanReader() {}

    static Plan read(String id, YamlValue value, Set<String> schemeIds) {
        Mapping plan = value.mapping("name", "area", "fuel_scheme", "versions");
        YamlValue scheme = plan.optional("fuel_scheme");
        String schemeId = scheme.string().orElse(null);
        if (schemeId != null && !schemeIds.contains(schemeId)) {
            scheme.fault(Message.of("yaml.unknown_scheme", schemeId));
        }
        PlanReader reader = new PlanReader();
        return new Plan(
                id,
                plan.required("name").string().orElse(""),
                plan.required("area").oneOf(AREAS).orElse(Area.TOKYO),
                schemeId,
                plan.required("versions").items().stream().map(reader::version).toList());
    }

    private PlanVersion version(YamlValue value) {
        Mapping version = value.mapping(
                "from basic minimum_charge tiers bands extra_holidays market surcharges",
                "discount_percent minimum_monthly debit_discount");
        version.requireAny("basic", "minimum_charge");
        version.requireAny("tiers", "bands", "market");
        version.forbidTogether("basic", "minimum_charge");
        version.forbidTogether("tiers", "bands");
        version.onlyWith("minimum_charge", "tiers");
        version.onlyWith("extra_holidays", "bands");
        StandingCharge standing = version.has("minimum_charge")
                ? minimumCharge(version.optional("minimum_charge"))
                : basic(version.optional("basic"));
        return new PlanVersion(
                months.next(version),
                standing,
                tiers(version.optional("tiers"), standing instanceof MinimumCharge minimum ? minimum.kwh() : 0),
                version.has("bands") ? TimeBandsReader.read(version, prices) : null,
                version.has("market") ? market(version.optional("market")) : null,
                version.optional("surcharges").items().stream()
                        .map(this::surcharge)
                        .toList(),
                PriceReader.factor(version.optional("discount_percent"), 100, "0.1", "25"),
                prices.yen(version.optional("minimum_monthly"), Kind.MONTHLY),
                prices.yen(version.optional("debit_discount"), Kind.DISCOUNT));
    }

    private MinimumCharge minimumCharge(YamlValue value) {
        Mapping minimum = value.mapping("kwh", "amount");
        return new MinimumCharge(
                minimum.required("kwh").whole(1, MAX_KWH).orElse(0),
                prices.read(minimum.required("amount"), Kind.MONTHLY).orElse(ZERO));
    }

    private BasicCharge basic(YamlValue value) {
        Mapping basic = value.mapping("per_10a by_ampere amount includes per_kva per_kw max_size half_at_zero_use");
        basic.requireAny("per_10a", "by_ampere", "amount", "per_kva", "per_kw");
        basic.forbidTogether("per_10a", "by_ampere");
        basic.onlyWith("includes", "amount");
        basic.onlyWith("includes", "per_kva", "per_kw");
        basic.onlyWith("max_size", "per_kva", "per_kw");
        if (basic.has("per_10a") || basic.has("by_ampere")) {
            basic.onlyWith("amount", "per_kva", "per_kw");
        }
        return new BasicCharge(
                prices.read(basic.optional("per_10a"), Kind.PER_SIZE).orElse(null),
                byAmpere(basic.optional("by_ampere")),
                prices.read(basic.optional("amount"), Kind.MONTHLY).orElse(ZERO),
                basic.optional("includes").whole(0, MAX_SIZE).orElse(0),
                prices.read(basic.optional("per_kva"), Kind.PER_SIZE).orElse(null),
                prices.read(basic.optional("per_kw"), Kind.PER_SIZE).orElse(null),
                basic.optional("max_size").whole(1, MAX_SIZE).orElse(BasicCharge.USUAL_MAX_SIZE),
                basic.optional("half_at_zero_use").isTrue());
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
                                    prices.read(price, Kind.MONTHLY).orElse(ZERO))
                            != null) {
                price.fault(Message.of("yaml.bad_amperes", key));
            }
        });
        return table;
    }

    private List<Tier> tiers(YamlValue value, long coveredKwh) {
        List<YamlValue> items = value.items();
        List<Tier> tiers = new ArrayList<>();
        long below = coveredKwh;
        for (YamlValue item : items) {
            Mapping tier = item.mapping("name", "up_to", "price");
            boolean last = tiers.size() == items.size() - 1;
            YamlValue limit = last ? tier.optional("up_to") : tier.required("up_to");
            Long upTo = limit.whole(1, MAX_KWH).map(Integer::longValue).orElse(null);
            if (last && limit.isPresent()) {
                limit.fault(Message.of("yaml.last_tier_bounded"));
            } else if (upTo != null && upTo <= below) {
                limit.fault(Message.of("yaml.tiers_unordered", upTo, below));
            }
            below = upTo == null ? below : upTo;
            tiers.add(new Tier(
                    tier.optional("name").string().orElse(""),
                    upTo,
                    prices.read(tier.required("price"), Kind.ENERGY).orElse(ZERO)));
        }
        return tiers;
    }

    private Surcharge surcharge(YamlValue value) {
        Mapping surcharge = value.mapping("name", "price");
        String name = surcharge.required("name").string().orElse("");
        return new Surcharge(
                name,
                prices.read(surcharge.required("price"), Kind.SURCHARGE, name).orElse(ZERO));
    }

    private static Market market(YamlValue value) {
        Mapping market = value.mapping("loss_rate", "tax_factor");
        YamlValue loss = market.required("loss_rate");
        BigDecimal lossRate = PriceReader.factor(loss, 100, "0.02", "0.2");
        if (lossRate.compareTo(BigDecimal.ONE) >= 0) {
            loss.fault(Message.of("yaml.loss_rate", lossRate));
        }
        YamlValue tax = market.required("tax_factor");
        int faultsBefore = value.document().faultsSeen();
        BigDecimal taxFactor = PriceReader.factor(tax, 2, "0", "1.2");
        if (tax.isPresent()
                && value.document().faultsSeen() == faultsBefore
                && taxFactor.compareTo(BigDecimal.ONE) < 0) {
            tax.fault(Message.of("yaml.out_of_range", tax.name(), taxFactor, 1, 2));
        }
        return new Market(lossRate, taxFactor);
    }
}
