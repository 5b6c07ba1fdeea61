package kenshin.console.view;

import java.util.List;
import kenshin.intake.PriceStore;
import kenshin.nightly.Workspace;
import kenshin.tariff.Retailer;
import kenshin.tariff.Tariffs;
import org.apiguardian.api.API;

/** Calls a retailer by the name on its invoices. */
@API(status = API.Status.INTERNAL)
public record RetailerNames(Tariffs tariffs) {
    public static RetailerNames in(Workspace workspace) {
        return new RetailerNames(workspace.get(PriceStore.class).tariffs());
    }

    /** One issuer may have a tariff for each area, and then only the id tells them apart. */
    public String of(String id) {
        String name =
                tariffs.retailer(id).map(retailer -> retailer.issuer().name()).orElse(id);
        return tariffs.retailers().stream()
                                .filter(other -> other.issuer().name().equals(name))
                                .count()
                        > 1
                ? name + " (" + id + ")"
                : name;
    }

    public List<String> ids() {
        return tariffs.retailers().stream().map(Retailer::id).toList();
    }
}
