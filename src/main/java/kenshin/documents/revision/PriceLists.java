package kenshin.documents.revision;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kenshin.documents.Revision;
import kenshin.tariff.Adjustment;
import kenshin.tariff.ContractOption;
import kenshin.tariff.FuelComponent;
import kenshin.tariff.FuelScheme;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.Retailer;

/** Sets the prices of two {@link FixedTariff}s side by side. */
final class PriceLists {
    private PriceLists() {}

    /** Every plan, fuel component, option and adjustment that either has. */
    static List<Revision.Prices> compare(Retailer before, Retailer after) {
        Map<List<String>, PriceList> old = listsOf(before);
        Map<List<String>, PriceList> draft = listsOf(after);
        List<Revision.Prices> compared = new ArrayList<>();
        for (List<String> key : inEither(draft.keySet(), old.keySet())) {
            PriceList was = old.getOrDefault(key, new PriceList(""));
            PriceList will = draft.getOrDefault(key, new PriceList(was.name));
            compared.add(new Revision.Prices(
                    will.name,
                    inEither(will.prices.keySet(), was.prices.keySet()).stream()
                            .map(label -> new Revision.Price(label, was.prices.get(label), will.prices.get(label)))
                            .toList()));
        }
        return compared;
    }

    private static <T> List<T> inEither(Set<T> first, Set<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    private static Map<List<String>, PriceList> listsOf(Retailer retailer) {
        Map<List<String>, PriceList> lists = new LinkedHashMap<>();
        for (Plan plan : retailer.plans()) {
            lists.computeIfAbsent(List.of(plan.id()), key -> new PriceList(plan.name()))
                    .addPlan(plan.versions().get(0));
        }
        for (FuelScheme scheme : retailer.fuelSchemes()) {
            String suffix = retailer.fuelSchemes().size() > 1 ? "（" + scheme.id() + "）" : "";
            for (FuelComponent component : scheme.versions().get(0).components()) {
                lists.computeIfAbsent(
                                List.of(scheme.id(), component.name()), key -> new PriceList(component.name() + suffix))
                        .addFuel(component);
            }
        }
        for (Plan plan : retailer.plans()) {
            PlanVersion version = plan.versions().get(0);
            version.all(ContractOption.class)
                    .forEach(option -> lists.computeIfAbsent(
                                    List.of("options", "", option.id()), key -> new PriceList(option.name()))
                            .addOption(option));
            for (Adjustment each : version.all(Adjustment.class)) {
                if (each.jepxMean() != null) {
                    lists.computeIfAbsent(List.of("adjustments", "", each.id()), key -> new PriceList(each.name()))
                            .addMean(each.jepxMean());
                }
            }
        }
        return lists;
    }
}
