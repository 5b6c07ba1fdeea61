package kenshin.documents.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.billing.Invoice;
import kenshin.billing.InvoiceSummary;
import kenshin.collection.DebitAttempt;
import kenshin.core.Yen;
import kenshin.documents.layout.Wording;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.PostedEntry;

/**
 * Money that had come in since the invoice before, and still stood at the end of the day of issue.
 *
 * @param months those whose bills a debit collected; none for any other payment
 */
record Received(LocalDate on, boolean byDebit, List<YearMonth> months, Yen amount) {
    private static final Set<EntryKind> MONEY = Set.of(EntryKind.DEBIT_COLLECTED, EntryKind.TRANSFER_RECEIVED);

    /**
     * It goes by the day of posting, so a payment that became known late is on the next invoice and not on none.
     *
     * @param posted the contract's entries up to the day of issue
     */
    static List<Received> before(
            Invoice invoice,
            List<PostedEntry> posted,
            Map<String, InvoiceSummary> invoices,
            Map<String, List<DebitAttempt>> attempts) {
        Set<String> ids = posted.stream().map(each -> each.entry().id()).collect(Collectors.toSet());
        LocalDate since = ids.stream()
                .flatMap(id -> Stream.ofNullable(invoices.get(id)))
                .filter(earlier ->
                        !earlier.readingDate().isAfter(invoice.bill().period().start()))
                // A correction of that invoice must not hide what came in before it.
                .max(Comparator.comparing(InvoiceSummary::month)
                        .thenComparing(InvoiceSummary::issuedOn, Comparator.reverseOrder()))
                .map(InvoiceSummary::issuedOn)
                .orElse(LocalDate.MIN);
        return posted.stream()
                .filter(each -> each.postedOn().isAfter(since))
                .map(PostedEntry::entry)
                .filter(entry ->
                        MONEY.contains(entry.kind()) && entry.owed().negate().isPositive())
                .filter(entry -> !ids.contains(EntryKind.REVERSAL.idFor(entry.id())))
                .sorted(Comparator.comparing(Entry::dated).thenComparing(Entry::id))
                .map(entry -> entry.kind() == EntryKind.DEBIT_COLLECTED
                        ? new Received(
                                entry.dated(),
                                true,
                                monthsDebitedOn(entry.dated(), posted, attempts),
                                entry.owed().negate())
                        : new Received(
                                entry.dated(), false, List.of(), entry.owed().negate()))
                .toList();
    }

    String description() {
        String paidFor =
                months.stream().map(month -> month.getMonthValue() + "月分").collect(Collectors.joining("・"));
        return Wording.day(on) + " " + (byDebit ? "口座振替" : "お振込など") + (paidFor.isEmpty() ? "" : "（" + paidFor + "）");
    }

    private static List<YearMonth> monthsDebitedOn(
            LocalDate day, List<PostedEntry> posted, Map<String, List<DebitAttempt>> attempts) {
        return posted.stream()
                .filter(each -> each.items().stream()
                        .flatMap(item -> attempts.getOrDefault(item.id(), List.of()).stream())
                        .anyMatch(attempt -> attempt.debitDate().equals(day)))
                .flatMap(each -> Stream.ofNullable(each.entry().billingMonth()))
                .distinct()
                .sorted()
                .toList();
    }
}
