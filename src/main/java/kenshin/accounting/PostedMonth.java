package kenshin.accounting;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import kenshin.billing.Invoice;
import kenshin.billing.Invoices;
import kenshin.intake.PriceStore;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Ledger;
import kenshin.ledger.Statements;
import kenshin.store.Batch;
import kenshin.store.Groups;
import kenshin.tariff.FurtherRates;
import org.springframework.stereotype.Component;

/** Reads what was posted in a calendar month, a page at a time, with the entries and invoices that lie behind it. */
@Component
record PostedMonth(Statements statements, Ledger ledger, Invoices invoices, PriceStore prices) {
    private static final Pattern UNDOING =
            Pattern.compile("\\G(" + EntryKind.CREDIT_NOTE.idFor("") + "|" + EntryKind.REVERSAL.idFor("") + ")");

    void forEach(YearMonth month, Consumer<Posted> action) {
        FurtherRates rates = prices.book().rates().further();
        Groups<Map.Entry<LocalDate, Entry>> pages =
                new Groups<>(dated -> dated.getValue().id(), Batch.chunkSize(), page -> explain(page, rates, action));
        statements.forEachEntry(month, (day, entry) -> pages.add(Map.entry(day, entry)));
        pages.finish();
    }

    private void explain(List<Map.Entry<LocalDate, Entry>> page, FurtherRates rates, Consumer<Posted> action) {
        List<Entry> entries = page.stream().map(Map.Entry::getValue).toList();
        Map<String, Entry> undone = ledger.entries(entries.stream()
                .filter(entry -> undoings(entry) > 0)
                .map(PostedMonth::originId)
                .toList());
        Function<Entry, Entry> originOf = entry -> undone.getOrDefault(originId(entry), entry);
        Map<String, Invoice> billed = invoices.withNumbers(entries.stream()
                .map(originOf)
                .filter(origin -> origin.kind() == EntryKind.INVOICE)
                .map(Entry::id)
                .toList());
        for (Map.Entry<LocalDate, Entry> dated : page) {
            Entry entry = dated.getValue();
            Entry origin = originOf.apply(entry);
            Invoice invoice = billed.get(origin.id());
            int percent = invoice == null
                    ? Posted.rateOf(entry, rates.taxPercent(YearMonth.from(origin.dated())))
                    : invoice.bill().taxPercent();
            action.accept(
                    new Posted(dated.getKey(), entry, origin, undoings(entry) % 2 == 0 ? 1 : -1, invoice, percent));
        }
    }

    private static long undoings(Entry entry) {
        return UNDOING.matcher(entry.id()).results().count();
    }

    private static String originId(Entry entry) {
        return UNDOING.matcher(entry.id()).replaceAll("");
    }
}
