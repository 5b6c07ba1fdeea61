package kenshin.documents.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import kenshin.billing.Invoice;
import kenshin.billing.InvoiceSummary;
import kenshin.billing.Invoices;
import kenshin.collection.konbini.Slip;
import kenshin.rating.Bill;
import kenshin.tariff.Issuer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An invoice with all else that its page shows.
 *
 * @param usage this contract's kWh by billing month
 * @param corrected the invoices that this one replaces, but for any that went to another contract
 * @param supplyAddress of the contract row of the last day billed; empty if it has none
 * @param bankName of the account that is debited; empty unless the bank list has it
 * @param slip null unless it can be paid at a convenience store
 */
@API(status = API.Status.INTERNAL)
public record InvoiceContent(
        Invoices.Filed filed,
        Issuer issuer,
        Map<YearMonth, Long> usage,
        AmountsDue due,
        List<InvoiceSummary> corrected,

        String supplyAddress,
        boolean trial,
        String bankName,
        Background background,
        @Nullable Slip slip) {
    InvoiceContent with(@Nullable Slip made) {
        return new InvoiceContent(
                filed, issuer, usage, due, corrected, supplyAddress, trial, bankName, background, made);
    }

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
        return !filed.stands();
    }

    /** Null if the bill has none, or it had passed at issue. */
    @Nullable
    LocalDate nextReading() {
        LocalDate next = bill().nextReading();
        return next != null && next.isAfter(invoice().issuedOn()) ? next : null;
    }

    boolean asksForTransfer() {
        return !isByDebit() && !isCancelled() && due.payable().isPositive();
    }

    boolean isByDebit() {
        return invoice().maskedAccount() != null;
    }
}
