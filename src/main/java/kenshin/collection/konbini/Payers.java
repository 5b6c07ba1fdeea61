package kenshin.collection.konbini;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kenshin.formats.barcode.StoreBarcode;
import kenshin.formats.csv.StoreResultRow;
import kenshin.intake.Contracts;
import kenshin.intake.PriceStore;
import kenshin.ledger.Party;
import kenshin.rating.ContractTerm;
import kenshin.tariff.Tariffs;
import org.springframework.stereotype.Component;

/** Tells whose the payments of one page are. */
final class Payers {
    private final Tariffs tariffs;
    private final Map<Long, List<String>> contractIds = new HashMap<>();
    private final Map<String, List<ContractTerm>> terms;
    private final LocalDate today;

    /** What it takes to tell. */
    @Component
    record Source(PriceStore prices, Contracts contracts) {}

    Payers(Source source, List<StoreResultRow> page, LocalDate today) {
        this.tariffs = source.prices().tariffs();
        page.forEach(row -> contractIds.put(
                SlipReference.in(new StoreBarcode(row.barcode())).key(), new ArrayList<>()));
        // No table has the keys, so a page costs one pass over the ids.
        source.contracts()
                .forEachId(id -> Optional.ofNullable(contractIds.get(SlipReference.keyOf(id)))
                        .ifPresent(ids -> ids.add(id)));
        this.terms = source.contracts()
                .of(Stream.concat(
                                contractIds.values().stream().flatMap(List::stream),
                                page.stream().map(StoreResultRow::contractId))
                        .toList());
        this.today = today;
    }

    /**
     * The member for whom we printed it, who may have left since. The agency's codes play no part, since a retailer
     * may change them. In case two retailers have one seal, the contract's own is tried first. A barcode that fits two contracts is nobody's.
     */
    Optional<Party> of(StoreBarcode barcode) {
        SlipReference slip = SlipReference.in(barcode);
        List<Party> fitting = contractIds.getOrDefault(slip.key(), List.of()).stream()
                .flatMap(id -> Stream.concat(
                                named(id).stream(),
                                tariffs.retailers().stream().map(retailer -> new Party(retailer.id(), id)))
                        .filter(party -> slip.digitsFor(party).equals(barcode.reference()))
                        .limit(1))
                .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    Optional<Party> named(String contractId) {
        return Optional.ofNullable(terms.get(contractId))
                .flatMap(rows ->
                        tariffs.retailerOfPlan(Contracts.inForce(rows, today).planId()))
                .map(retailer -> new Party(retailer.id(), contractId));
    }
}
