package kenshin.documents.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.billing.Invoice;
import kenshin.billing.InvoiceSummary;
import kenshin.collection.DebitAttempt;
import kenshin.core.Yen;
import kenshin.documents.invoice.AmountsDue.Unpaid;
import kenshin.ledger.EntryKind;
import kenshin.ledger.PostedEntry;
import kenshin.ledger.PostedEntry.SetOff;
import org.jspecify.annotations.Nullable;

/** A contract's account at the end of the day on which an invoice was issued, without what came after. */
final class AccountAtIssue {
    /** Transfers come first, as credit is set against them at once. */
    private static final Comparator<Unpaid> ORDER_OF_PAYMENT = Comparator.comparing(
                    Unpaid::debitDate, Comparator.nullsFirst(Comparator.<LocalDate>naturalOrder()))
            .thenComparing(Unpaid::agreedDate, Comparator.nullsFirst(Comparator.<LocalDate>naturalOrder()))
            .thenComparing(debt -> debt.entry().id());

    private final Invoice invoice;
    private final LocalDate day;
    private final List<PostedEntry> posted;
    private final Map<String, InvoiceSummary> invoices;
    private final List<Unpaid> debts;

    /** The entries are the contract's. The invoices and attempts may include those of others. */
    AccountAtIssue(
            Invoice invoice,
            List<PostedEntry> entries,
            Map<String, InvoiceSummary> invoices,
            Map<String, List<DebitAttempt>> attempts) {
        this.invoice = invoice;
        this.day = invoice.issuedOn();
        this.posted =
                entries.stream().filter(each -> !each.postedOn().isAfter(day)).toList();
        this.invoices = invoices;
        this.debts = new DebtsAtIssue(
                        day, entries.stream().filter(this::isWithThisRetailer).toList(), invoices, attempts)
                .all().stream().sorted(ORDER_OF_PAYMENT).toList();
    }

    /** Null unless it is this contract's. */
    @Nullable
    InvoiceSummary invoice(@Nullable String number) {
        return number != null
                        && Invoice.contractOf(number).equals(invoice.bill().contractId())
                ? invoices.get(number)
                : null;
    }

    /** The kWh of each billing month up to the invoice's own, by the invoices that stood on the day and the old system's history. */
    Map<YearMonth, Long> usage(Map<YearMonth, Long> history) {
        Set<String> ids = posted.stream().map(each -> each.entry().id()).collect(Collectors.toSet());
        Map<YearMonth, Long> usage =
                new HashMap<>(Map.of(invoice.bill().month(), invoice.bill().kwh()));
        history.forEach((month, kwh) -> {
            if (!month.isAfter(invoice.bill().month())) {
                usage.merge(month, kwh, Long::sum);
            }
        });
        for (String id : ids) {
            InvoiceSummary earlier = invoices.get(id);
            if (earlier != null
                    && !earlier.readingDate().isAfter(invoice.bill().period().start())
                    && !ids.contains(EntryKind.CREDIT_NOTE.idFor(id))) {
                usage.merge(earlier.month(), earlier.kwh(), Long::sum);
            }
        }
        return usage;
    }

    /** Whatever of the balance the debts do not explain. */
    Yen credit() {
        Yen balance =
                Yen.sum(posted, each -> isWithThisRetailer(each) ? each.entry().owed() : Yen.ZERO);
        Yen owed = Yen.sum(debts, Unpaid::amount);
        return owed.minus(balance.min(owed));
    }

    /** How much of the invoice was set against the credit notes of those that it corrects. */
    Yen cancelled(List<InvoiceSummary> corrected) {
        Set<String> notes = corrected.stream()
                .map(earlier -> EntryKind.CREDIT_NOTE.idFor(earlier.number()))
                .collect(Collectors.toSet());
        return posted.stream()
                .filter(each -> each.entry().id().equals(invoice.number()))
                .flatMap(each -> each.items().get(0).setOffs().stream())
                .filter(setOff -> !setOff.on().isAfter(day) && notes.contains(setOff.creditId()))
                .map(SetOff::amount)
                .reduce(Yen.ZERO, Yen::plus);
    }

    List<Received> received(Map<String, List<DebitAttempt>> attempts) {
        return Received.before(
                invoice, posted.stream().filter(this::isWithThisRetailer).toList(), invoices, attempts);
    }

    List<Unpaid> debts() {
        return debts;
    }

    private boolean isWithThisRetailer(PostedEntry each) {
        return each.entry().party().retailerId().equals(invoice.bill().retailerId());
    }
}
