package kenshin.documents.invoice;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import kenshin.billing.Invoice;
import kenshin.billing.Invoices;
import kenshin.intake.PriceStore;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Ledger;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Gathers what the credit notes of a page of cancelled or replaced invoices show. */
@Component
@API(status = API.Status.INTERNAL)
public record CreditNotes(PriceStore prices, Invoices invoices, Ledger ledger) {
    public List<CreditNote> of(List<Invoices.Filed> page) {
        Map<String, Invoice> successors = invoices.withNumbers(page.stream()
                .map(Invoices.Filed::replacedBy)
                .filter(Objects::nonNull)
                .distinct()
                .toList());
        Map<String, Entry> notes = ledger.entries(page.stream()
                .map(filed -> EntryKind.CREDIT_NOTE.idFor(filed.invoice().number()))
                .toList());
        return page.stream()
                .map(filed -> {
                    Invoice invoice = filed.invoice();
                    Invoice successor = successors.get(filed.replacedBy());
                    return new CreditNote(
                            invoice,
                            requireNonNull(notes.get(EntryKind.CREDIT_NOTE.idFor(invoice.number())))
                                    .dated(),
                            prices.retailerAt(invoice.tariffId()).issuer(),
                            successor != null
                                            && successor
                                                    .bill()
                                                    .contractId()
                                                    .equals(invoice.bill().contractId())
                                    ? successor
                                    : null);
                })
                .toList();
    }
}
