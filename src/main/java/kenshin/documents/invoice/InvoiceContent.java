package kenshin.documents.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import kenshin.billing.Invoice;
import kenshin.billing.InvoiceSummary;
import kenshin.billing.Invoices;
import kenshin.rating.Bill;
import kenshin.tariff.Issuer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An invoice with all else that its page shows.
 *
 * @param usage this contract's kWh by billing month
 * @param corrected the invoice that this one replaces, unless that went to another contract
 * @param nextReading null unless the schedule has it
 */
@API(status = API.Status.INTERNAL)
public record InvoiceContent(
        Invoices.Filed filed,
        Issuer issuer,
        Map<YearMonth, Long> usage,
        AmountsDue due,
        @Nullable InvoiceSummary corrected,
        @Nullable LocalDate nextReading) {
    public Invoice invoice() {
        return filed.invoice();
    }

    Bill bill() {
        return invoice().bill();
    }

    public String number() {
        return invoice().number();
    }

    boolean isCancelled() {
        return filed.replacedBy() != null;
    }

    boolean isByDebit() {
        return invoice().maskedAccount() != null;
    }
}
