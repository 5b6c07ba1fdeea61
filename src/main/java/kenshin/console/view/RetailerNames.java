package kenshin.console.view;

import java.util.List;
import java.util.stream.Collectors;
import kenshin.core.Area;
import kenshin.intake.PriceStore;
import kenshin.nightly.Workspace;
import kenshin.tariff.Plan;
import kenshin.tariff.Retailer;
import kenshin.tariff.Tariffs;
import org.apiguardian.api.API;

/** Calls a retailer by the name on its invoices. */
@API(status = API.Status.INTERNAL)
public record RetailerNames(Tariffs tariffs) {
    public static RetailerNames in(Workspace workspace) {
        return new RetailerNames(workspace.get(PriceStore.class).tariffs());
    }

    /** One issuer may have a tariff for each area. If even the area is the same, only the id tells them apart. */
    public String of(String id) {
        Retailer retailer = tariffs.retailer(id).orElse(null);
        if (retailer == null) {
            return id;
        }
        String name = retailer.issuer().name();
        List<Retailer> namesakes = tariffs.retailers().stream()
                .filter(other -> !other.id().equals(id) && other.issuer().name().equals(name))
                .toList();
        if (namesakes.isEmpty()) {
            return name;
        }
        String areas = areasOf(retailer);
        return name + " (" + (namesakes.stream().map(RetailerNames::areasOf).anyMatch(areas::equals) ? id : areas)
                + ")";
    }

    private static String areasOf(Retailer retailer) {
        return retailer.plans().stream()
                .map(Plan::area)
                .distinct()
                .sorted()
                .map(Area::japaneseName)
                .collect(Collectors.joining("・"));
    }

    public List<String> ids() {
        return tariffs.retailers().stream().map(Retailer::id).toList();
    }
}
