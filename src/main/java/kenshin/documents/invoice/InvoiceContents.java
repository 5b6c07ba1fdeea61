package kenshin.documents.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.billing.Invoice;
import kenshin.billing.InvoiceSummary;
import kenshin.billing.Invoices;
import kenshin.collection.DebitAttempt;
import kenshin.intake.PriceStore;
import kenshin.intake.UsageHistory;
import kenshin.ledger.PostedEntry;
import kenshin.store.Database;
import kenshin.tariff.Issuer;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Gathers what a page of invoices shows, with one query for each kind of fact. */
@Component
@API(status = API.Status.INTERNAL)
public record InvoiceContents(
        Database database, PriceStore prices, Invoices issued, NextReadings nextReadings, UsageHistory history) {
    public List<InvoiceContent> of(List<Invoices.Filed> page) {
        Set<String> contractIds =
                page.stream().map(filed -> filed.invoice().bill().contractId()).collect(Collectors.toSet());
        Map<String, List<PostedEntry>> entries = PostedEntry.byContract(database, contractIds);
        Map<String, InvoiceSummary> invoices = InvoiceSummary.byNumber(database, contractIds);
        Map<String, List<DebitAttempt>> attempts = DebitAttempt.byItem(
                database,
                entries.values().stream()
                        .flatMap(List::stream)
                        .flatMap(posted -> posted.items().stream())
                        .map(PostedEntry.Item::id)
                        .toList());
        Map<String, List<String>> replaced = issued.replacedBy(page.stream()
                .filter(filed -> filed.replaces() != null)
                .map(filed -> filed.invoice().number())
                .toList());
        Map<String, LocalDate> next = nextReadings.after(page);
        Map<String, Map<YearMonth, Long>> past = history.kwhByMonth(
                page.stream().map(filed -> filed.invoice().bill().supplyPoint()).toList());
        List<InvoiceContent> contents = new ArrayList<>();
        for (Invoices.Filed filed : page) {
            Invoice invoice = filed.invoice();
            List<PostedEntry> own = entries.getOrDefault(invoice.bill().contractId(), List.of());
            AccountAtIssue account = new AccountAtIssue(invoice, own, invoices, attempts);
            Issuer issuer = prices.retailerAt(invoice.tariffId()).issuer();
            List<InvoiceSummary> corrected = replaced.getOrDefault(invoice.number(), List.of()).stream()
                    .map(account::invoice)
                    .filter(Objects::nonNull)
                    .toList();
            contents.add(new InvoiceContent(
                    filed,
                    issuer,
                    account.usage(past.getOrDefault(invoice.bill().contractId(), Map.of())),
                    AmountsDue.onIssue(invoice, account, corrected),
                    corrected,
                    next.get(invoice.number())));
        }
        return contents;
    }
}
