package kenshin.billing;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.HalfHours;
import kenshin.core.Message;
import kenshin.core.UsagePeriod;
import kenshin.intake.HalfHourStore;
import kenshin.intake.Rejections;
import kenshin.intake.RowIds;
import kenshin.rating.Bill;
import kenshin.rating.HoldReason;
import kenshin.rating.Peak;
import kenshin.rating.Piece;
import kenshin.rating.RatingInput;
import kenshin.rating.Reading;
import kenshin.tariff.ContractSize;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Says what it does to a contract's later sizes (実量制) if a reading is given up, or taken up again. */
@API(status = INTERNAL)
@Component
public record PeakChanges(
        Pricing.Source source,
        BillingFactsReader factsReader,
        Invoices invoices,
        HoldDesk desk,
        Rejections rejections) {
    /** A held correction or duplicate takes no peak with it, since the billed reading stays. */
    public List<Message> ofDiscarding(HoldDesk.Target target, LocalDate today) {
        if (rejections.placeOfOpen(RowIds.parse(target.name()).orElse(0)).isPresent()) {
            return List.of();
        }
        Reading reading = desk.readingOf(target).stored().reading();
        boolean billed = invoices
                .standingAt(List.of(reading.supplyPoint()), reading.period().start())
                .stream()
                .anyMatch(invoice -> invoice.bill().period().overlaps(reading.period()));
        return billed ? List.of() : of(reading, false, today);
    }

    /** For a cancelled invoice whose reading is to be discarded or, with {@code billAgain}, to count again. */
    public List<Message> ofCancelling(Invoice invoice, boolean billAgain, LocalDate today) {
        return of(readingOf(invoice.bill()), billAgain, today);
    }

    private List<Message> of(Reading reading, boolean counts, LocalDate today) {
        UsagePeriod period = reading.period();
        List<Invoice> later = invoices.standingAt(
                List.of(reading.supplyPoint()), period.readingDate().plusDays(1));
        Pricing pricing = source.on(today);
        UsagePeriod days = UsagePeriod.span(Stream.concat(
                        Stream.of(period),
                        later.stream().map(invoice -> invoice.bill().period()))
                .toList());
        BillingFacts facts = factsReader.fetch(reading.supplyPoint(), days, pricing);
        HalfHours wattHours = HalfHourStore.over(period, facts.halfHours);
        if (wattHours == null
                || !pricing.wantsPeaks(facts)
                || counts == facts.peaks.stream().anyMatch(peak -> peak.period().overlaps(period))) {
            return List.of();
        }
        Peak peak = Peak.of(reading, wattHours);
        List<Message> warnings = new ArrayList<>();
        if (counts) {
            facts.peaks.add(peak);
        } else {
            facts.peaks.removeIf(other -> other.period().overlaps(period));
            warnings.add(Message.of("clauses.peak_dropped", period, peak.kw()));
        }
        String months = later.stream()
                .filter(invoice -> isResized(invoice, facts, pricing))
                .map(invoice -> invoice.bill().month().toString())
                .distinct()
                .collect(Collectors.joining(", "));
        if (!months.isEmpty()) {
            warnings.add(Message.of("clauses.peak_outdates", months));
        }
        return warnings;
    }

    private static boolean isResized(Invoice invoice, BillingFacts facts, Pricing pricing) {
        RatingInput input = facts.input(readingOf(invoice.bill()), HoldReason.LIMITS, invoice.number());
        return pricing.rate(facts, input) instanceof Bill again
                && !sizesOf(again).equals(sizesOf(invoice.bill()));
    }

    private static List<ContractSize> sizesOf(Bill bill) {
        return bill.pieces().stream()
                .map(Piece::ruledSize)
                .filter(Objects::nonNull)
                .toList();
    }

    private static Reading readingOf(Bill bill) {
        return new Reading(bill.supplyPoint(), bill.period(), bill.meteredKwh(), bill.month(), bill.estimate());
    }
}
