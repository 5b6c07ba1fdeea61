package kenshin.documents.invoice;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.billing.Invoice;
import kenshin.collection.transfer.PayerMarks;
import kenshin.core.MeterIndexes;
import kenshin.core.UsagePeriod;
import kenshin.intake.BilledReadings;
import kenshin.intake.Contracts;
import kenshin.intake.PriceStore;
import kenshin.intake.PrintedRows;
import kenshin.intake.StoredReading;
import kenshin.rating.Bill;
import kenshin.rating.ContractTerm;
import org.springframework.stereotype.Component;

/** Gathers the {@link Background} of a page of invoices, with one query for each kind of fact. */
@Component
record Backgrounds(PriceStore prices, BilledReadings readings, PrintedRows printed, PayerMarks marks) {
    /** The facts of one page. */
    @FunctionalInterface
    interface OfPage {
        Background of(Invoice invoice, List<ContractTerm> terms, List<Received> received);
    }

    OfPage of(List<Invoice> page) {
        Map<Long, List<StoredReading>> rows = readings.rowsEndingIn(page.stream()
                .collect(Collectors.toMap(
                        Invoice::readingId, invoice -> invoice.bill().period(), Backgrounds::longer)));
        PrintedRows.Printable printable =
                printed.in(page.stream().map(invoice -> invoice.bill().month()).toList());
        Map<String, String> markByNumber =
                marks.of(page.stream().map(Invoice::number).toList());
        return (invoice, terms, received) -> {
            Bill bill = invoice.bill();
            return new Background(
                    prices.retailerAt(invoice.tariffId()),
                    indexesOf(bill, rows.getOrDefault(invoice.readingId(), List.of())),
                    received,
                    new Background.PayerName(
                            requireNonNull(markByNumber.get(invoice.number())),
                            terms.isEmpty()
                                    ? ""
                                    : Contracts.inForce(terms, invoice.issuedOn())
                                            .enrolment()
                                            .nameKana()),
                    printable
                            .wheeling(bill.supplyPoint(), bill.month(), invoice.issuedOn())
                            .orElse(null),
                    printable.message(bill.retailerId(), bill.month(), invoice.issuedOn()));
        };
    }

    private static UsagePeriod longer(UsagePeriod one, UsagePeriod other) {
        return one.days() >= other.days() ? one : other;
    }

    /** Indexes that do not account for the whole usage would mislead. */
    private static List<MeterIndexes> indexesOf(Bill bill, List<StoredReading> rows) {
        List<MeterIndexes> indexes = rows.stream()
                .filter(row -> row.reading().period().overlaps(bill.period()))
                .flatMap(row -> Stream.ofNullable(row.indexes()))
                .toList();
        BigDecimal kwh = indexes.stream()
                .map(meter -> meter.current().subtract(meter.previous()).multiply(meter.multiplier()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return kwh.compareTo(bill.meteredKwh()) == 0 ? indexes : List.of();
    }
}
