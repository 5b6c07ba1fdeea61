package kenshin.tariff;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The agency that collects a retailer's bills at convenience stores (収納代行会社).
 *
 * @param agencyCode the 6 digits that follow 91 in a barcode
 * @param companyCode the 5 digits by which the agency knows the retailer
 * @param daysAfterDue how long stores take a slip after its due date; null if they always do
 */
@API(status = API.Status.INTERNAL)
public record StoreAgency(
        String agencyCode, String companyCode, @Nullable Integer daysAfterDue) {}
