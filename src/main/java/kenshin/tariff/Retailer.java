package kenshin.tariff;

import java.util.List;
import kenshin.core.Rounding;

/**
 * An electricity retailer (小売電気事業者) with all that its tariff file says.
 *
 * @param id safe in a file name
 * @param totalRounding how the charge before the levy becomes whole yen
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
        List<Plan> plans) {
    public Retailer {
        fuelSchemes = List.copyOf(fuelSchemes);
        plans = List.copyOf(plans);
    }
}
