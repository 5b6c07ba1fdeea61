package kenshin.documents.revision;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import kenshin.core.Message;
import kenshin.documents.Revision;
import kenshin.tariff.BasicCharge;
import kenshin.tariff.Decimals;
import kenshin.tariff.FuelComponent;
import kenshin.tariff.FuelScheme;
import kenshin.tariff.MinimumCharge;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.Retailer;
import kenshin.tariff.TimeBand;
import org.jspecify.annotations.Nullable;

/** Sets the prices of two {@link FixedTariff}s side by side. */
final class PriceLists {
    private final String name;
    private final Map<Message, BigDecimal> prices = new LinkedHashMap<>();

    private PriceLists(String name) {
        this.name = name;
    }

    /** Every plan, and then every fuel component, that either has. */
    static List<Revision.Prices> compare(Retailer before, Retailer after) {
        Map<List<String>, PriceLists> old = listsOf(before);
        Map<List<String>, PriceLists> draft = listsOf(after);
        List<Revision.Prices> compared = new ArrayList<>();
        for (List<String> key : inEither(draft.keySet(), old.keySet())) {
            PriceLists was = old.getOrDefault(key, new PriceLists(""));
            PriceLists will = draft.getOrDefault(key, new PriceLists(was.name));
            compared.add(new Revision.Prices(
                    will.name,
                    inEither(will.prices.keySet(), was.prices.keySet()).stream()
                            .map(label -> new Revision.Price(label, was.prices.get(label), will.prices.get(label)))
                            .toList()));
        }
        return compared;
    }

    /** The rules that move a bill and are not prices. */
    static List<Message> otherChanges(Retailer before, Retailer after) {
        List<Message> changes = new ArrayList<>();
        if (before.totalRounding() != after.totalRounding()) {
            changes.add(Message.of("documents.changed.rounding"));
        }
        if (before.proration() != after.proration()) {
            changes.add(Message.of("documents.changed.proration"));
        }
        for (Plan draft : after.plans()) {
            if (before.plans().stream()
                    .anyMatch(
                            old -> old.id().equals(draft.id()) && !rulesOf(old).equals(rulesOf(draft)))) {
                changes.add(Message.of("documents.changed.plan_rules", draft.name()));
            }
        }
        return changes;
    }

    private static List<Object> rulesOf(Plan plan) {
        PlanVersion version = plan.versions().get(0);
        List<Object> rules = new ArrayList<>(List.of(plan.area(), Objects.toString(plan.fuelSchemeId())));
        if (version.standing() instanceof BasicCharge basic) {
            rules.addAll(List.of(basic.halfAtZeroUse(), basic.sizesOffered()));
        }
        if (version.bands() != null) {
            rules.add(version.bands().extraHolidays());
            version.bands().bands().forEach(band -> rules.add(List.of(band.days(), band.months(), band.halfHours())));
        }
        return rules;
    }

    private static <T> List<T> inEither(Set<T> first, Set<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    private static Map<List<String>, PriceLists> listsOf(Retailer retailer) {
        Map<List<String>, PriceLists> lists = new LinkedHashMap<>();
        for (Plan plan : retailer.plans()) {
            lists.computeIfAbsent(List.of(plan.id()), key -> new PriceLists(plan.name()))
                    .addPlan(plan.versions().get(0));
        }
        for (FuelScheme scheme : retailer.fuelSchemes()) {
            String suffix = retailer.fuelSchemes().size() > 1 ? "（" + scheme.id() + "）" : "";
            for (FuelComponent component : scheme.versions().get(0).components()) {
                lists.computeIfAbsent(
                                List.of(scheme.id(), component.name()),
                                key -> new PriceLists(component.name() + suffix))
                        .addFuel(component);
            }
        }
        return lists;
    }

    private void addPlan(PlanVersion version) {
        long from = 0;
        if (version.standing() instanceof MinimumCharge minimum) {
            price(Message.of("documents.price.minimum_charge", minimum.kwh()), minimum.amount());
            from = minimum.kwh();
        } else if (version.standing() instanceof BasicCharge basic) {
            addBasic(basic);
        }
        for (PlanVersion.Tier tier : version.tiers()) {
            price(labelOf(tier, from), tier.price());
            from = Objects.requireNonNullElse(tier.upToKwh(), from);
        }
        if (version.bands() != null) {
            version.bands().bands().forEach(this::addBand);
        }
        if (version.market() != null) {
            figure(Message.of("documents.price.loss_rate"), version.market().lossRate());
            figure(Message.of("documents.price.tax_factor"), version.market().taxFactor());
        }
        version.surcharges().forEach(each -> price(Message.of("documents.price.per_kwh", each.name()), each.price()));
        figure(Message.of("documents.price.discount"), unlessZero(version.discountPercent()));
        price(
                Message.of("documents.price.minimum_monthly"),
                unlessZero(version.minimumMonthly().toDecimal()));
        price(
                Message.of("documents.price.debit_discount"),
                unlessZero(version.debitDiscount().toDecimal()));
    }

    private void addBasic(BasicCharge basic) {
        price(Message.of("documents.price.basic_per", "10A"), basic.per10Amperes());
        new TreeMap<>(basic.byAmpere())
                .forEach((amperes, amount) -> price(Message.of("documents.price.basic_size", amperes + "A"), amount));
        price(
                basic.includes() == 0
                        ? Message.of("documents.price.basic")
                        : Message.of(
                                "documents.price.basic_up_to",
                                basic.includes() + (basic.perKw() == null ? "kVA" : "kW")),
                unlessZero(basic.amount()));
        price(Message.of("documents.price.basic_per", "1kVA"), basic.perKva());
        price(Message.of("documents.price.basic_per", "1kW"), basic.perKw());
    }

    /** Two bands may share a name. */
    private void addBand(TimeBand band) {
        Message label = Message.of("documents.price.per_kwh", band.name());
        for (int count = 2; prices.containsKey(label); count++) {
            label = Message.of("documents.price.per_kwh", band.name() + " " + count);
        }
        price(label, band.price());
    }

    private void addFuel(FuelComponent component) {
        figure(Message.of("documents.price.base_price"), component.basePrice());
        figure(Message.of("documents.price.cap_price"), component.capPrice());
        figure(Message.of("documents.price.base_unit"), component.baseUnit());
        figure(Message.of("documents.price.crude"), unlessZero(component.crude()));
        figure(Message.of("documents.price.lng"), unlessZero(component.lng()));
        figure(Message.of("documents.price.coal"), unlessZero(component.coal()));
    }

    private static Message labelOf(PlanVersion.Tier tier, long from) {
        Long upTo = tier.upToKwh();
        if (upTo != null) {
            return from == 0
                    ? Message.of("documents.price.tier_first", upTo)
                    : Message.of("documents.price.tier", from, upTo);
        }
        if (from > 0) {
            return Message.of("documents.price.tier_last", from);
        }
        return tier.name().isEmpty()
                ? Message.of("documents.price.energy")
                : Message.of("documents.price.per_kwh", tier.name());
    }

    private void price(Message label, @Nullable BigDecimal yen) {
        figure(label, yen == null ? null : Decimals.price(yen));
    }

    private void figure(Message label, @Nullable BigDecimal value) {
        if (value != null) {
            prices.put(label, value);
        }
    }

    private static @Nullable BigDecimal unlessZero(BigDecimal value) {
        return value.signum() == 0 ? null : value;
    }
}
