package kenshin.documents.revision;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import kenshin.core.Message;
import kenshin.tariff.Adjustment;
import kenshin.tariff.BasicCharge;
import kenshin.tariff.Clause;
import kenshin.tariff.ContractOption;
import kenshin.tariff.ContractSize;
import kenshin.tariff.Decimals;
import kenshin.tariff.FuelComponent;
import kenshin.tariff.MinimumCharge;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.SteppedCharge;
import kenshin.tariff.TimeBand;
import org.jspecify.annotations.Nullable;

/** The prices of one plan, fuel component, option or adjustment, each under its label. */
final class PriceList {
    final String name;
    final Map<Message, BigDecimal> prices = new LinkedHashMap<>();

    private final Set<String> bandNames = new HashSet<>();

    PriceList(String name) {
        this.name = name;
    }

    void addPlan(PlanVersion version) {
        long from = 0;
        if (version.standing() instanceof MinimumCharge minimum) {
            price(Message.of("documents.price.minimum_charge", minimum.kwh()), minimum.amount());
            from = minimum.kwh();
        } else if (version.standing() instanceof BasicCharge basic) {
            addBasic(basic);
        } else if (version.standing() instanceof SteppedCharge stepped) {
            addSteps(stepped);
        }
        if (version.has(Clause.Flag.DAILY)) {
            markAsDaily();
        }
        addTiers(version.tiers(), from, label -> label);
        version.all(Clause.Season.class)
                .forEach(season -> price(Message.of("documents.price.per_kwh", season.name()), season.price()));
        if (version.bands() != null) {
            version.bands().bands().forEach(this::addBand);
        }
        if (version.market() != null) {
            addFactors(version.market());
        }
        version.surcharges().forEach(each -> price(Message.of("documents.price.per_kwh", each.name()), each.price()));
        figure(Message.of("documents.price.discount"), unlessZero(version.discountPercent()));
        version.clause(Clause.DiscountCap.class)
                .ifPresent(cap -> price(Message.of("clauses.price.discount_max"), cap.yen()));
        price(
                Message.of("documents.price.minimum_monthly"),
                unlessZero(version.minimumMonthly().toDecimal()));
        price(
                Message.of("documents.price.debit_discount"),
                unlessZero(version.debitDiscount().toDecimal()));
    }

    void addOption(ContractOption option) {
        figure(Message.of("clauses.price.option_" + option.basis().code()), option.value());
        price(Message.of("clauses.price.option_max"), option.max());
    }

    void addMean(Adjustment.JepxMean mean) {
        price(Message.of("clauses.price.lower"), mean.lower());
        price(Message.of("clauses.price.upper"), mean.upper());
        addFactors(mean.factors());
    }

    private void addFactors(PlanVersion.Market market) {
        figure(Message.of("documents.price.loss_rate"), market.lossRate());
        figure(Message.of("documents.price.tax_factor"), market.taxFactor());
    }

    private void addSteps(SteppedCharge stepped) {
        for (SteppedCharge.Step step : stepped.steps()) {
            ContractSize upTo = new ContractSize(BigDecimal.valueOf(step.upTo()), stepped.unit());
            price(Message.of("documents.price.basic_up_to", upTo), step.amount());
            price(
                    Message.of(
                            "clauses.price.step_unit",
                            upTo,
                            new ContractSize(BigDecimal.valueOf(step.includes()), stepped.unit()),
                            new ContractSize(BigDecimal.ONE, stepped.unit())),
                    unlessZero(step.perUnit()));
        }
    }

    /** A day's price must never stand beside a month's as if it had fallen. */
    private void markAsDaily() {
        Map<Message, BigDecimal> basic = new LinkedHashMap<>(prices);
        prices.clear();
        basic.forEach((label, price) ->
                prices.put(new Message("clauses.daily." + lastWord(label), label.arguments()), price));
    }

    private void addTiers(List<PlanVersion.Tier> tiers, long covered, UnaryOperator<Message> naming) {
        long from = covered;
        for (PlanVersion.Tier tier : tiers) {
            price(naming.apply(labelOf(tier, from)), tier.price());
            from = Objects.requireNonNullElse(tier.upToKwh(), from);
        }
    }

    private static String lastWord(Message label) {
        return label.key().substring(label.key().lastIndexOf('.') + 1);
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
        String named = band.name();
        for (int count = 2; !bandNames.add(named); count++) {
            named = band.name() + " " + count;
        }
        String unique = named;
        if (band.tiers().size() > 1) {
            addTiers(
                    band.tiers(),
                    0,
                    label -> new Message(
                            "clauses.band." + lastWord(label),
                            Stream.concat(Stream.of(unique), label.arguments().stream())
                                    .toList()));
        } else {
            price(Message.of("documents.price.per_kwh", unique), band.price());
        }
    }

    void addFuel(FuelComponent component) {
        figure(Message.of("documents.price.base_price"), component.basePrice());
        figure(Message.of("documents.price.cap_price"), component.capPrice());
        figure(Message.of("documents.price.base_unit"), component.baseUnit());
        figure(Message.of("clauses.price.block_base_unit"), component.blockBaseUnit());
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
