package kenshin.documents.invoice;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kenshin.billing.Invoice;
import kenshin.billing.Invoices;
import org.springframework.stereotype.Component;

/** The next reading date (次回検針予定日) that an invoice announces. */
@Component
record NextReadings() {
    /** By invoice number. A date that had passed at issue is left out. */
    Map<String, LocalDate> after(List<Invoices.Filed> page) {
        Map<String, LocalDate> dates = new HashMap<>();
        for (Invoices.Filed filed : page) {
            Invoice invoice = filed.invoice();
            LocalDate next = invoice.bill().nextReading();
            if (next != null && next.isAfter(invoice.issuedOn())) {
                dates.put(invoice.number(), next);
            }
        }
        return dates;
    }
}
