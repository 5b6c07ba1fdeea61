package kenshin.billing;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.core.Yen;
import kenshin.formats.csv.PastPeriod;
import kenshin.intake.BilledReadings;
import kenshin.intake.InputFiles;
import kenshin.intake.PeakHistory;
import kenshin.intake.StoredReading;
import kenshin.intake.UsageHistory;
import kenshin.ledger.Entry;
import kenshin.ledger.Party;
import kenshin.ledger.Reversals;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.rating.Bill;
import kenshin.rating.Peak;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Run;
import kenshin.store.Table;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Turns the invoices of months that another system collects into usage history, and back. Call it in a transaction. */
@API(status = INTERNAL)
@Component
public record TrialInvoices(
        Database database,
        Invoices invoices,
        Cancellations cancellations,
        Subledgers subledgers,
        Reversals reversals,
        BilledReadings billedReadings,
        UsageHistory history,
        PeakHistory peaks,
        InputFiles files) {
    private static final Table SET_ASIDE = new Table("trial_invoice", "invoice_no");

    /** One retailer's standing invoices of one billing month. */
    public record MonthSum(String retailerId, YearMonth month, long invoices, Yen total) {}

    public List<MonthSum> standing() {
        return database.list(
                "select retailer, billing_month, count(*) as n, sum(total_sen) as sen from invoice i where "
                        + Invoices.STANDS + " group by retailer, billing_month order by retailer, billing_month",
                row -> new MonthSum(row.text("retailer"), row.month("billing_month"), row.number("n"), row.yen("sen")));
    }

    public long countSetAsideFrom(YearMonth month) {
        return database.number("select count(*) from trial_invoice where invoice_no > ?", Invoice.prefixOf(month));
    }

    /** Cancels each standing invoice of an earlier month, and keeps its usage and peak as history. */
    public void setAsideBefore(YearMonth first, String reason, Run run) {
        forEachPage(Invoices.STANDS, "", Invoice.prefixOf(first), page -> {
            Map<SupplyPoint, List<Peak>> measured = peaks.bearingOn(
                    page.stream()
                            .map(invoice -> invoice.bill().supplyPoint())
                            .distinct()
                            .toList(),
                    UsagePeriod.span(page.stream()
                            .map(invoice -> invoice.bill().period())
                            .toList()),
                    files.lastImportedId());
            history.replace(
                    List.of(),
                    page.stream()
                            .map(invoice -> asHistory(invoice.bill(), measured))
                            .toList());
            cancel(page, reason, run.today());
            billedReadings.discardAll(rowsOf(page));
            database.insert(SET_ASIDE, page, invoice -> Values.of(invoice.number()));
            run.progress().advance(page.size());
        });
        reversals.setOffs().againstTransfers(run.today());
    }

    /** Has the readings of those from that month on billed afresh. History that a file has brought since stays, and holds them. */
    public void bringBackFrom(YearMonth first) {
        forEachPage(
                "exists (select 1 from trial_invoice t where t.invoice_no = i.invoice_no)",
                Invoice.prefixOf(first),
                "~",
                page -> {
                    Map<SupplyPoint, List<PastPeriod>> past = history.at(page.stream()
                            .map(invoice -> invoice.bill().supplyPoint())
                            .distinct()
                            .toList());
                    history.replace(
                            page.stream()
                                    .map(Invoice::bill)
                                    .flatMap(bill -> past.getOrDefault(bill.supplyPoint(), List.of()).stream()
                                            .filter(period -> period.total() == null
                                                    && period.period().equals(bill.period())))
                                    .toList(),
                            List.of());
                    billedReadings.requeue(rowsOf(page).stream()
                            .flatMap(List::stream)
                            .filter(billedReadings::isDiscarded)
                            .toList());
                    database.deleteWithKeys(
                            "trial_invoice",
                            "invoice_no",
                            page.stream().map(Invoice::number).toList());
                });
    }

    private void cancel(List<Invoice> page, String reason, LocalDate today) {
        Map<Party, Subledger> books =
                subledgers
                        .of(page.stream()
                                .map(invoice -> invoice.bill().contractId())
                                .distinct()
                                .toList())
                        .stream()
                        .collect(Collectors.toMap(Subledger::party, book -> book));
        Set<String> corrections =
                invoices.correctionsAmong(page.stream().map(Invoice::number).toList());
        Map<Entry, Set<String>> itemsByCreditNote = new LinkedHashMap<>();
        for (Invoice invoice : page) {
            Entry entry = invoice.entry();
            Subledger book = requireNonNull(books.get(entry.party()));
            List<Entry> chain = corrections.contains(invoice.number())
                    ? cancellations.chainOf(invoice.number(), book)
                    : List.of(entry);
            itemsByCreditNote.put(
                    entry.reversed(today, reason),
                    chain.stream()
                            .flatMap(debt -> book.itemIdsOf(debt).stream())
                            .collect(Collectors.toSet()));
        }
        invoices.withdraw(
                page.stream()
                        .map(invoice -> new Invoices.Withdrawal(invoice, null, false))
                        .toList(),
                reason);
        reversals.takeBackAll(itemsByCreditNote, today);
    }

    private Collection<List<StoredReading>> rowsOf(List<Invoice> page) {
        return billedReadings
                .rowsEndingIn(page.stream()
                        .collect(Collectors.toMap(
                                Invoice::readingId, invoice -> invoice.bill().period())))
                .values();
    }

    /** It has no total: what the other system billed is not known here. */
    private static PastPeriod asHistory(Bill bill, Map<SupplyPoint, List<Peak>> measured) {
        BigDecimal peakKw = measured.getOrDefault(bill.supplyPoint(), List.of()).stream()
                .filter(peak -> peak.period().overlaps(bill.period()))
                .map(Peak::kw)
                .max(Comparator.naturalOrder())
                .orElse(null);
        return new PastPeriod(
                bill.supplyPoint(), bill.period(), bill.month(), BigDecimal.valueOf(bill.kwh()), null, peakKw);
    }

    private void forEachPage(String condition, String after, String before, Consumer<List<Invoice>> action) {
        String sql = "select i.* from invoice i where i.invoice_no > ? and i.invoice_no < ? and " + condition
                + " order by i.invoice_no limit ?";
        List<Invoice> page = database.list(sql, Invoice::of, after, before, Batch.chunkSize());
        while (!page.isEmpty()) {
            action.accept(page);
            page = database.list(sql, Invoice::of, page.get(page.size() - 1).number(), before, Batch.chunkSize());
        }
    }
}
