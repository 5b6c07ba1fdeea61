package kenshin.collection.konbini;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import kenshin.core.Yen;
import kenshin.formats.barcode.StoreBarcode;
import kenshin.ledger.Party;
import kenshin.store.HomeMode;
import kenshin.tariff.Retailer;
import kenshin.tariff.StoreAgency;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Makes the slips for a page of papers. It stores nothing, and the same demand always gives the same slip. */
@API(status = API.Status.INTERNAL)
@Component
public record Slips(HomeMode mode) {
    /**
     * What one paper asks a member to pay by transfer. Never make one for money that will be debited.
     *
     * @param month the billing month whose debts the payment settles first; null for the oldest
     * @param tax the consumption tax that the amount includes, which decides on the revenue stamp
     * @param reissues how many papers have asked for this money before: 0 for a bill, 1 for its reminder
     */
    public record Demand(
            Retailer retailer,
            String contractId,
            @Nullable YearMonth month,
            Yen amount,
            Yen tax,
            LocalDate dueDate,
            int reissues) {}

    /** Empty if the retailer has no agency, a store cannot take the amount, or the home is a trial. */
    public Optional<Slip> of(Demand demand) {
        return Optional.ofNullable(of(Map.of(demand.contractId(), demand)).get(demand.contractId()));
    }

    /** The same for a page, under the caller's keys. It asks the database nothing unless a slip is possible. */
    public <K> Map<K, Slip> of(Map<K, Demand> demands) {
        Map<K, Demand> payable = new HashMap<>(demands);
        payable.values()
                .removeIf(demand -> demand.retailer().stores() == null || !StoreBarcode.canAskFor(demand.amount()));
        Map<K, Slip> slips = new HashMap<>();
        if (!payable.isEmpty() && !mode.isTrial()) {
            payable.forEach((key, demand) -> slips.put(key, slip(demand)));
        }
        return slips;
    }

    private static Slip slip(Demand demand) {
        StoreAgency agency = requireNonNull(demand.retailer().stores());
        LocalDate lastDay =
                agency.daysAfterDue() == null ? null : demand.dueDate().plusDays(agency.daysAfterDue());
        String reference = new SlipReference(SlipReference.keyOf(demand.contractId()), demand.month())
                .digitsFor(new Party(demand.retailer().id(), demand.contractId()));
        return new Slip(
                StoreBarcode.of(
                        agency.agencyCode(),
                        agency.companyCode() + reference,
                        Math.min(demand.reissues(), StoreBarcode.MOST_REISSUES),
                        lastDay,
                        demand.amount(),
                        demand.tax()),
                demand.tax(),
                lastDay);
    }
}
