package kenshin.billing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.intake.Contracts;
import kenshin.intake.DisputedUsage;
import kenshin.intake.DoubtedContracts.RejectedRow;
import kenshin.intake.HalfHourStore;
import kenshin.intake.HalfHourStore.Block;
import kenshin.rating.BilledPeriod;
import kenshin.rating.ContractTerm;
import kenshin.rating.HoldReason;
import kenshin.rating.Peak;
import kenshin.rating.RatingInput;
import kenshin.rating.Reading;

/** All that bears on one supply point's bills. It takes note of invoices as they are drafted, so the next sees them. */
final class BillingFacts {
    private final SupplyPoint supplyPoint;
    final List<ContractTerm> terms = new ArrayList<>();
    final List<BilledPeriod> issued = new ArrayList<>();
    final List<BilledPeriod> replaced = new ArrayList<>();
    /** The numbers of all that its contracts have had taken back, at another supply point too. */
    final Set<String> spentNumbers = new HashSet<>();

    final List<Block> halfHours = new ArrayList<>();
    final List<Peak> peaks = new ArrayList<>();
    final List<RejectedRow> rejectedContractRows = new ArrayList<>();
    final List<DisputedUsage.Day> disputedUsage = new ArrayList<>();

    OldSystem oldSystem = OldSystem.NONE;

    BillingFacts(SupplyPoint supplyPoint) {
        this.supplyPoint = supplyPoint;
    }

    SupplyPoint supplyPoint() {
        return supplyPoint;
    }

    /** Leaves out the invoice with the given number, when that one is being priced again. */
    RatingInput input(Reading reading, Set<HoldReason> released, String exceptInvoiceNo) {
        List<BilledPeriod> others = issued.isEmpty()
                ? List.of()
                : issued.stream()
                        .filter(billed -> !billed.invoiceNo().equals(exceptInvoiceNo))
                        .toList();
        return new RatingInput(
                reading,
                terms,
                withHistory(others),
                halfHours.isEmpty() ? null : HalfHourStore.over(reading.period(), halfHours),
                released,
                peaks);
    }

    List<BilledPeriod> withHistory(List<BilledPeriod> invoices) {
        return oldSystem.history().isEmpty()
                ? invoices
                : Stream.concat(oldSystem.periodsUnder(terms), invoices.stream())
                        .toList();
    }

    Optional<RejectedRow> rejectedRowAffecting(UsagePeriod period) {
        return rejectedContractRows.stream()
                .filter(row -> row.startDate() == null || row.startDate().isBefore(period.readingDate()))
                .findFirst();
    }

    Optional<DisputedUsage.Day> disputeWithin(UsagePeriod period) {
        return disputedUsage.stream()
                .filter(row -> !row.day().isBefore(period.start()) && row.day().isBefore(period.readingDate()))
                .findFirst();
    }

    List<ContractTerm> termsOf(String contractId) {
        return terms.stream()
                .filter(term -> term.contractId().equals(contractId))
                .toList();
    }

    boolean supplies(String contractId, LocalDate day) {
        ContractTerm term = Contracts.inForce(termsOf(contractId), day);
        return !term.startDate().isAfter(day)
                && (term.endDate() == null || term.endDate().isAfter(day));
    }

    /** Counts replaced and cancelled invoices too, so that no number is ever used again. */
    String nextNumber(String contractId, YearMonth month) {
        Set<String> taken = new HashSet<>(spentNumbers);
        issued.forEach(billed -> taken.add(billed.invoiceNo()));
        replaced.forEach(billed -> taken.add(billed.invoiceNo()));
        String stem = Invoice.prefixOf(month) + contractId + "-";
        int count = 1;
        while (taken.contains(stem + count)) {
            count++;
        }
        return stem + count;
    }

    int nextRevision(UsagePeriod period) {
        return (int) replaced.stream()
                .filter(billed -> billed.period().readingDate().equals(period.readingDate()))
                .count();
    }

    void noteReplaced(Invoice invoice) {
        issued.removeIf(billed -> billed.invoiceNo().equals(invoice.number()));
        replaced.add(invoice.billedPeriod());
    }
}
