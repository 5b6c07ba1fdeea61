package kenshin.collection.arrears;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kenshin.collection.konbini.Slip;
import kenshin.collection.konbini.Slips;
import kenshin.core.Yen;
import kenshin.intake.PriceStore;
import kenshin.ledger.Party;
import kenshin.tariff.Retailer;
import kenshin.tariff.StoreAgency;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Gives each reminder and notice a convenience store's slip, for just what it asks to be transferred. */
@API(status = INTERNAL)
@Component
public record DemandSlips(PriceStore prices, Slips slips) {
    public List<Draft> addTo(List<Draft> page) {
        Map<Integer, Retailer> retailers = new HashMap<>();
        Map<Party, Slip> made = slips.of(page.stream()
                .collect(Collectors.toMap(
                        Draft::party,
                        draft -> wantedBy(draft, retailers.computeIfAbsent(draft.tariffId(), prices::retailerAt)))));
        return page.stream()
                .map(draft -> new Draft(
                        draft.kind(),
                        draft.party(),
                        draft.tariffId(),
                        draft.member(),
                        ((Demand) draft.content()).with(made.get(draft.party()))))
                .toList();
    }

    private static Slips.Demand wantedBy(Draft draft, Retailer retailer) {
        Demand demand = (Demand) draft.content();
        // On a notice, a store's last day that came after the termination would read as more time to pay.
        StoreAgency agency = retailer.stores();
        Integer grace = demand.terminatesOn() == null || agency == null ? null : agency.daysAfterDue();
        return new Slips.Demand(
                retailer,
                draft.party().contractId(),
                null,
                LetterLine.total(demand.toTransfer()),
                Yen.sum(demand.toTransfer(), LetterLine::tax),
                grace == null ? demand.payBy() : demand.payBy().minusDays(grace),
                demand.repeats() ? 2 : 1);
    }
}
