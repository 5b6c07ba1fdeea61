package kenshin.documents.invoice;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kenshin.billing.Invoice;
import kenshin.collection.konbini.Slip;
import kenshin.collection.konbini.Slips;
import kenshin.core.Yen;
import kenshin.intake.PriceStore;
import kenshin.rating.Bill;
import org.springframework.stereotype.Component;

/** Gives a slip to each invoice that asks for a transfer, for just the amount that it asks for. */
@Component
record InvoiceSlips(PriceStore prices, Slips slips) {
    List<InvoiceContent> addTo(List<InvoiceContent> page) {
        Map<String, Slip> made = slips.of(page.stream()
                .filter(content -> !content.isByDebit() && !content.isCancelled())
                .collect(Collectors.toMap(InvoiceContent::number, this::demandOf)));
        return page.stream()
                .map(content -> content.with(made.get(content.number())))
                .toList();
    }

    private Slips.Demand demandOf(InvoiceContent content) {
        Invoice invoice = content.invoice();
        Bill bill = content.bill();
        Yen payable = content.due().payable();
        Yen tax = payable.isPositive()
                ? Yen.of(bill.tax().wholeYen()
                        * payable.wholeYen()
                        / bill.total().wholeYen())
                : Yen.ZERO;
        return new Slips.Demand(
                prices.retailerAt(invoice.tariffId()),
                bill.contractId(),
                bill.month(),
                payable,
                tax,
                invoice.dueDate(),
                invoice.revision());
    }
}
