package kenshin.collection.konbini;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kenshin.formats.barcode.StoreBarcode;
import kenshin.formats.csv.StoreResultRow;
import kenshin.intake.Contracts;
import kenshin.intake.PriceStore;
import kenshin.intake.RunningNumbers;
import kenshin.ledger.Party;
import kenshin.rating.ContractTerm;
import kenshin.tariff.Tariffs;
import org.springframework.stereotype.Component;

/** Tells whose the payments of one page are. */
final class Payers {
    private final Tariffs tariffs;
    private final Map<Long, String> contractIds;
    private final Map<String, List<ContractTerm>> terms;
    private final LocalDate today;

    /** What it takes to tell. */
    @Component
    record Source(PriceStore prices, RunningNumbers numbers, Contracts contracts) {}

    Payers(Source source, List<StoreResultRow> page, LocalDate today) {
        this.tariffs = source.prices().tariffs();
        this.contractIds = source.numbers()
                .contractsWith(page.stream()
                        .map(row -> SlipReference.in(new StoreBarcode(row.barcode()))
                                .runningNo())
                        .toList());
        this.terms = source.contracts()
                .of(Stream.concat(contractIds.values().stream(), page.stream().map(StoreResultRow::contractId))
                        .toList());
        this.today = today;
    }

    /**
     * The member for whom we printed it, who may have left since. The agency's codes play no part, since a retailer
     * may change them. In case two retailers have one seal, the contract's own is tried first.
     */
    Optional<Party> of(StoreBarcode barcode) {
        SlipReference slip = SlipReference.in(barcode);
        String contractId = contractIds.get(slip.runningNo());
        if (contractId == null) {
            return Optional.empty();
        }
        return Stream.concat(
                        named(contractId).stream(),
                        tariffs.retailers().stream().map(retailer -> new Party(retailer.id(), contractId)))
                .filter(party -> slip.digitsFor(party).equals(barcode.reference()))
                .findFirst();
    }

    Optional<Party> named(String contractId) {
        return Optional.ofNullable(terms.get(contractId))
                .flatMap(rows ->
                        tariffs.retailerOfPlan(Contracts.inForce(rows, today).planId()))
                .map(retailer -> new Party(retailer.id(), contractId));
    }
}
