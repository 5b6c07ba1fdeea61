package kenshin.documents;

import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import kenshin.billing.Invoice;
import kenshin.billing.Invoices;
import kenshin.rating.Bill;
import kenshin.tariff.Issuer;
import org.jspecify.annotations.Nullable;

/**
 * An invoice with all else that its page shows.
 *
 * @param usage this contract's kWh by billing month
 * @param corrected the invoice that this one replaces, unless that went to another contract
 */
record Letter(
        Invoices.Filed filed,
        Issuer issuer,
        Map<YearMonth, Long> usage,
        Dues dues,
        AccountHistory.@Nullable Posted corrected) {
    static Letter of(Invoices.Filed filed, Issuer issuer, AccountHistory history) {
        Invoice invoice = filed.invoice();
        return new Letter(
                filed,
                issuer,
                history.usageUpTo(invoice),
                Dues.onIssue(invoice, history),
                Optional.ofNullable(filed.replaces()).flatMap(history::entry).orElse(null));
    }

    Invoice invoice() {
        return filed.invoice();
    }

    Bill bill() {
        return invoice().bill();
    }

    String number() {
        return invoice().number();
    }

    boolean isCancelled() {
        return filed.replacedBy() != null;
    }

    boolean isByDebit() {
        return invoice().maskedAccount() != null;
    }
}
