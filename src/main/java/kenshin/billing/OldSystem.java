package kenshin.billing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.ExcelDamage;
import kenshin.core.Message;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.formats.csv.PastPeriod;
import kenshin.intake.RejectedOpenings;
import kenshin.intake.RejectedOpenings.Doubt;
import kenshin.intake.UsageHistory;
import kenshin.ledger.OpeningItem;
import kenshin.ledger.OpeningItems;
import kenshin.rating.Bill;
import kenshin.rating.BilledPeriod;
import kenshin.rating.ContractTerm;
import kenshin.rating.Hold;
import kenshin.rating.HoldReason;
import org.springframework.stereotype.Component;

/**
 * What the system before kenshin billed at one supply point, and the holds that keep it from being billed again.
 *
 * @param invoiced our own invoices there as the job found them, before a rebill set any aside
 */
record OldSystem(List<PastPeriod> history, List<OpeningItem> bills, List<Doubt> doubts, List<BilledPeriod> invoiced) {
    static final OldSystem NONE = new OldSystem(List.of(), List.of(), List.of(), List.of());

    /** Adds it to a page of factsReader that have their contracts and invoices. */
    @Component
    record Source(UsageHistory history, OpeningItems items, RejectedOpenings rejected) {
        void addTo(Map<SupplyPoint, BillingFacts> factsReader) {
            Map<SupplyPoint, List<PastPeriod>> periods = history.at(factsReader.keySet());
            Map<String, List<OpeningItem>> bills = items.isEmpty()
                    ? Map.of()
                    : items
                            .of(factsReader.values().stream()
                                    .flatMap(Source::contractIdsOf)
                                    .toList())
                            .stream()
                            .filter(OpeningItem::isStandingBill)
                            .collect(Collectors.groupingBy(OpeningItem::contractId));
            Map<String, List<Doubt>> doubts = rejected.about(
                    () -> factsReader.values().stream().flatMap(Source::namesOf).collect(Collectors.toSet()));
            if (periods.isEmpty() && bills.isEmpty() && doubts.isEmpty()) {
                return;
            }
            factsReader.forEach((point, facts) -> facts.oldSystem = new OldSystem(
                    periods.getOrDefault(point, List.of()),
                    contractIdsOf(facts)
                            .flatMap(id -> bills.getOrDefault(id, List.of()).stream())
                            .toList(),
                    namesOf(facts)
                            .flatMap(name -> doubts.getOrDefault(name, List.of()).stream())
                            .toList(),
                    List.copyOf(facts.issued)));
        }

        private static Stream<String> contractIdsOf(BillingFacts facts) {
            return facts.terms.stream().map(ContractTerm::contractId).distinct();
        }

        /** A row may have been rejected just because a spreadsheet dropped the zeros of its id. */
        private static Stream<String> namesOf(BillingFacts facts) {
            return Stream.concat(Stream.of(facts.supplyPoint().digits()), contractIdsOf(facts))
                    .map(ExcelDamage::withoutZeros);
        }
    }

    /** For the usage limit and for estimates. None counts as a month's regular bill: the old system may name months otherwise. */
    Stream<BilledPeriod> periodsUnder(List<ContractTerm> terms) {
        return history.stream()
                .flatMap(past -> UsageHistory.contractOf(past, terms).stream()
                        .map(id ->
                                new BilledPeriod("history", id, past.month(), past.period(), past.wholeKwh(), false)));
    }

    /** What was once let through is not held again. */
    private static boolean corrects(Bill bill, BilledPeriod billed) {
        return billed.contractId().equals(bill.contractId())
                && billed.month().equals(bill.month())
                && billed.period().overlaps(bill.period());
    }

    Optional<Hold> holdOn(UsagePeriod days) {
        for (PastPeriod past : history) {
            if (past.period().overlaps(days)) {
                return Optional.of(
                        new Hold(HoldReason.IN_HISTORY, Message.of("opening.in_history", days, past.period())));
            }
        }
        return Optional.empty();
    }

    /** An old bill has a month and no days, so only a person can tell whether a second one for that month is for other days. */
    Optional<Hold> holdOn(Bill bill, Set<HoldReason> released) {
        if (invoiced.stream().anyMatch(billed -> corrects(bill, billed))) {
            return Optional.empty();
        }
        for (Doubt doubt : doubts) {
            if (doubt.bearsOn(bill.month(), bill.period())) {
                return Optional.of(
                        new Hold(HoldReason.OPENING_IN_DOUBT, Message.of("opening.row_in_doubt", doubt.place())));
            }
        }
        for (OpeningItem old : bills) {
            if (old.contractId().equals(bill.contractId())
                    && old.month().equals(bill.month())
                    && !released.contains(HoldReason.OLD_BILL_FOR_MONTH)) {
                return Optional.of(new Hold(
                        HoldReason.OLD_BILL_FOR_MONTH,
                        Message.of(
                                "opening.old_bill_for_month",
                                bill.contractId(),
                                bill.month(),
                                old.entryId(),
                                old.amount())));
            }
        }
        return Optional.empty();
    }
}
