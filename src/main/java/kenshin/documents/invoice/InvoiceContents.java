package kenshin.documents.invoice;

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
import kenshin.intake.Banks;
import kenshin.intake.Contracts;
import kenshin.intake.PriceStore;
import kenshin.intake.UsageHistory;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.PostedEntry;
import kenshin.rating.Bill;
import kenshin.rating.ContractTerm;
import kenshin.store.Database;
import kenshin.store.HomeMode;
import kenshin.tariff.Issuer;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Gathers what a page of invoices shows, with one query for each kind of fact. */
@Component
@API(status = API.Status.INTERNAL)
public record InvoiceContents(
        Database database,
        PriceStore prices,
        Invoices issued,
        UsageHistory history,
        Contracts contracts,
        HomeMode mode,
        Banks banks,
        Backgrounds backgrounds,
        InvoiceSlips slips) {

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

        Map<String, Map<YearMonth, Long>> past = history.kwhByMonth(
                page.stream().map(filed -> filed.invoice().bill().supplyPoint()).toList());
        Map<String, List<ContractTerm>> terms = contracts.of(contractIds);
        Map<String, String> bankNames = banks.namesOf(
                page.stream().map(filed -> bankCodeOf(filed.invoice())).toList());
        Backgrounds.OfPage background =
                backgrounds.of(page.stream().map(Invoices.Filed::invoice).toList());
        boolean trial = mode.isTrial();
        HomeMode.Launch launch = mode.launch().orElse(null);
        List<InvoiceContent> contents = new ArrayList<>();
        for (Invoices.Filed filed : page) {
            Invoice invoice = filed.invoice();
            List<PostedEntry> own = entries.getOrDefault(invoice.bill().contractId(), List.of()).stream()
                    .filter(posted -> launch == null || !wasSetAsideLater(posted.entry(), invoice, launch))
                    .toList();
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
                    AmountsDue.onIssue(
                            invoice,
                            trial ? new AccountAtIssue(invoice, ofItsMonth(own, invoice), invoices, attempts) : account,
                            corrected),
                    corrected,
                    supplyAddressOf(invoice.bill(), terms),
                    trial,
                    bankNames.getOrDefault(bankCodeOf(invoice), ""),
                    background.of(
                            invoice,
                            terms.getOrDefault(invoice.bill().contractId(), List.of()),
                            account.received(attempts)),
                    null));
        }
        return slips.addTo(contents);
    }

    private static String bankCodeOf(Invoice invoice) {
        String masked = invoice.maskedAccount();
        return masked == null ? "" : masked.substring(0, 4);
    }

    /** A cancelled invoice can outlast its contract's rows. */
    private static String supplyAddressOf(Bill bill, Map<String, List<ContractTerm>> terms) {
        List<ContractTerm> rows = terms.getOrDefault(bill.contractId(), List.of());
        return rows.isEmpty()
                ? ""
                : Contracts.inForce(rows, bill.period().lastDay()).enrolment().supplyAddress();
    }

    /** The other system has collected a trial's earlier bills. */
    private static List<PostedEntry> ofItsMonth(List<PostedEntry> entries, Invoice invoice) {
        return entries.stream()
                .filter(posted -> posted.entry().kind() != EntryKind.OPENING
                        && invoice.bill().month().equals(posted.entry().billingMonth()))
                .toList();
    }

    /** An invoice that was issued in a trial and then became real must not ask for the trial's earlier bills. */
    private static boolean wasSetAsideLater(Entry entry, Invoice invoice, HomeMode.Launch launch) {
        YearMonth month = entry.billingMonth();
        return (entry.kind() == EntryKind.INVOICE || entry.kind() == EntryKind.CREDIT_NOTE)
                && month != null
                && month.isBefore(launch.firstMonth())
                && invoice.issuedOn().isBefore(launch.on())
                && !invoice.bill().month().isBefore(launch.firstMonth());
    }
}
