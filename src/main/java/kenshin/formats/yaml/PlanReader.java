package kenshin.formats.yaml;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kenshin.core.Area;
import kenshin.core.Message;
import kenshin.formats.yaml.PriceReader.NumberKind;
import kenshin.tariff.Clause;
import kenshin.tariff.MinimumCharge;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.PlanVersion.Market;
import kenshin.tariff.PlanVersion.Surcharge;
import kenshin.tariff.StandingCharge;
import kenshin.tariff.SupplyClass;

/** One entry of {@code plans}. */
final class PlanReader {
    /** The areas whose standard household plan has a fixed first block. */
    private static final Set<Area> BLOCK_AREAS = Set.of(Area.KANSAI, Area.CHUGOKU, Area.SHIKOKU, Area.OKINAWA);

    private static final Map<String, SupplyClass> CLASSES = Map.of(
            "lighting",
            SupplyClass.LIGHTING,
            "電灯",
            SupplyClass.LIGHTING,
            "power",
            SupplyClass.POWER,
            "電力",
            SupplyClass.POWER);

    private final PriceReader prices = new PriceReader();
    private final VersionMonths months = new VersionMonths();
    private final SharedTerms shared;
    private final boolean blockIsUsual;

    private PlanReader(SharedTerms shared, boolean blockIsUsual) {
        this.shared = shared;
        this.blockIsUsual = blockIsUsual;
    }

    static Plan read(String id, YamlValue value, Set<String> schemeIds, SharedTerms ofRetailer) {
        Mapping plan = value.mapping("name area class fuel_scheme proration versions");
        YamlValue scheme = plan.optional("fuel_scheme");
        String schemeId = scheme.string().orElse(null);
        if (schemeId != null && !schemeIds.contains(schemeId)) {
            scheme.fault(Message.of("yaml.unknown_scheme", schemeId));
        }
        Area area = plan.required("area").oneOf(Area.values()).orElse(Area.TOKYO);
        PlanReader reader = new PlanReader(
                ofRetailer.withProration(plan.optional("proration")), schemeId != null && BLOCK_AREAS.contains(area));
        return new Plan(
                id,
                plan.required("name").string().orElse(""),
                area,
                schemeId,
                plan.required("versions").items().stream().map(reader::version).toList(),
                plan.optional("class").oneOf(CLASSES).orElse(SupplyClass.UNSTATED));
    }

    private PlanVersion version(YamlValue value) {
        Mapping version = value.mapping(
                "from applies basic minimum_charge tiers seasons bands extra_holidays market surcharges adjustments",
                "discount_percent discount_max minimum_monthly minimum_after_subsidy debit_discount");
        version.requireAny("basic", "minimum_charge");
        version.requireAny("tiers", "seasons", "bands", "market");
        version.forbidTogether("basic", "minimum_charge");
        version.forbidTogether("tiers", "bands");
        version.forbidTogether("tiers", "seasons");
        version.forbidTogether("bands", "seasons");
        version.onlyWith("minimum_charge", "tiers");
        version.onlyWith("extra_holidays", "bands");
        version.onlyWith("discount_max", "discount_percent");
        version.onlyWith("minimum_after_subsidy", "minimum_monthly");
        List<Clause> clauses = new ArrayList<>(shared.ofEveryVersion());
        StandingCharge standing = version.has("minimum_charge")
                ? minimumCharge(version.optional("minimum_charge"), clauses)
                : BasicReader.read(version.optional("basic"), prices, clauses);
        clauses.addAll(EnergyReader.seasons(version.optional("seasons"), prices));
        clauses.addAll(shared.adjustmentsIn(version.optional("adjustments"), standing));
        prices.read(version.optional("discount_max"), NumberKind.DISCOUNT_CAP)
                .map(Clause.DiscountCap::new)
                .ifPresent(clauses::add);
        if (version.optional("minimum_after_subsidy").isTrue()) {
            clauses.add(Clause.Flag.MINIMUM_AFTER_SUBSIDY);
        }
        return new PlanVersion(
                months.next(version, clauses),
                standing,
                EnergyReader.tiers(
                        version.optional("tiers"),
                        standing instanceof MinimumCharge minimum ? minimum.kwh() : 0,
                        prices),
                version.has("bands") ? TimeBandsReader.read(version, prices) : null,
                version.has("market") ? market(version.optional("market").mapping("loss_rate tax_factor")) : null,
                version.optional("surcharges").items().stream()
                        .map(this::surcharge)
                        .toList(),
                PriceReader.factor(version.optional("discount_percent"), 100, "0.1", "25"),
                prices.yen(version.optional("minimum_monthly"), NumberKind.MONTHLY),
                prices.yen(version.optional("debit_discount"), NumberKind.DISCOUNT),
                clauses);
    }

    private MinimumCharge minimumCharge(YamlValue value, List<Clause> clauses) {
        Mapping minimum = value.mapping("kwh amount fixed_block");
        if (minimum.optional("fixed_block").isTrue()) {
            clauses.add(Clause.Flag.FIXED_BLOCK);
        } else if (blockIsUsual && !minimum.has("fixed_block")) {
            value.doubt(Message.of("yaml.fixed_block_unsaid"));
        }
        return new MinimumCharge(
                minimum.required("kwh").whole(1, EnergyReader.MAX_KWH).orElse(0),
                prices.read(minimum.required("amount"), NumberKind.MONTHLY).orElse(ZERO));
    }

    private Surcharge surcharge(YamlValue value) {
        Mapping surcharge = value.mapping("name", "price");
        String name = surcharge.required("name").string().orElse("");
        return new Surcharge(
                name,
                prices.read(surcharge.required("price"), NumberKind.SURCHARGE, name)
                        .orElse(ZERO));
    }

    static Market market(Mapping market) {
        YamlValue loss = market.required("loss_rate");
        BigDecimal lossRate = PriceReader.factor(loss, 100, "0.02", "0.2");
        if (lossRate.compareTo(BigDecimal.ONE) >= 0) {
            loss.fault(Message.of("yaml.loss_rate", lossRate));
        }
        YamlValue tax = market.required("tax_factor");
        int faultsBefore = tax.document().faultsSeen();
        BigDecimal taxFactor = PriceReader.factor(tax, 2, "0", "1.2");
        if (tax.isPresent() && tax.document().faultsSeen() == faultsBefore && taxFactor.compareTo(BigDecimal.ONE) < 0) {
            tax.fault(Message.of("yaml.out_of_range", tax.name(), taxFactor, 1, 2));
        }
        return new Market(lossRate, taxFactor);
    }
}
