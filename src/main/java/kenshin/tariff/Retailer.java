package kenshin.tariff;

import java.util.List;
import kenshin.core.Rounding;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An electricity retailer (小売電気事業者) with all that its tariff file says.
 *
 * @param id safe in a file name
 * @param totalRounding how the charge before the levy becomes whole yen
 * @param stores null if its bills cannot be paid at convenience stores
 */
public record Retailer(
        String id,
        Issuer issuer,
        CollectionAccount collection,
        PaymentTerms payment,
        Limits limits,
        Rounding totalRounding,
        Proration proration,
        List<FuelScheme> fuelSchemes,
        List<Plan> plans,
        @API(status = API.Status.INTERNAL) @Nullable StoreAgency stores) {
    public Retailer {
        fuelSchemes = List.copyOf(fuelSchemes);
        plans = List.copyOf(plans);
    }

    public Retailer(
            String id,
            Issuer issuer,
            CollectionAccount collection,
            PaymentTerms payment,
            Limits limits,
            Rounding totalRounding,
            Proration proration,
            List<FuelScheme> fuelSchemes,
            List<Plan> plans) {
        this(id, issuer, collection, payment, limits, totalRounding, proration, fuelSchemes, plans, null);
    }
}
