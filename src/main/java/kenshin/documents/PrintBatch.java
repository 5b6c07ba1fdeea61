package kenshin.documents;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kenshin.billing.InvoiceSelection;
import kenshin.store.Batch;
import kenshin.store.Partitions.Range;

/** One file of a retailer's invoices of one 検針日: those among a range of numbers. */
record PrintBatch(String retailerId, LocalDate readingDate, int part, Range numbers, int invoices) {
    private static final int MOST_INVOICES = 500;

    /** Every batch, in order of key. They depend on the invoices alone, and not on how the work is shared out. */
    static List<PrintBatch> plan(InvoiceSelection selection) {
        int most = Math.min(MOST_INVOICES, Batch.chunkSize());
        List<PrintBatch> batches = new ArrayList<>();
        Map<List<Object>, PrintBatch> filling = new HashMap<>();
        selection.forEach(invoice -> {
            String retailerId = invoice.retailerId();
            LocalDate date = invoice.readingDate();
            String number = invoice.number();
            List<Object> group = List.of(retailerId, date);
            PrintBatch batch = filling.getOrDefault(group, new PrintBatch(retailerId, date, 1, Range.ALL, 0));
            if (batch.invoices == most) {
                batches.add(batch);
                batch = new PrintBatch(retailerId, date, batch.part + 1, new Range(batch.numbers.upTo(), number), 0);
            }
            filling.put(
                    group,
                    new PrintBatch(
                            retailerId,
                            date,
                            batch.part,
                            new Range(batch.numbers.after(), number),
                            batch.invoices + 1));
        });
        batches.addAll(filling.values());
        batches.sort(Comparator.comparing(PrintBatch::fileName));
        return batches;
    }

    /** The key of the batch that holds the invoice that many places after a key, or the end if there are fewer. */
    static String keyAhead(List<PrintBatch> plan, String after, long places) {
        long passed = 0;
        for (PrintBatch batch : plan) {
            passed += batch.fileName().compareTo(after) > 0 ? batch.invoices : 0;
            if (passed >= places) {
                return batch.fileName();
            }
        }
        return Range.ALL.upTo();
    }

    /** It is also the batch's key. */
    String fileName() {
        return String.format(Locale.ROOT, "%s-%s-%03d.pdf", readingDate, retailerId, part);
    }

    boolean isIn(Range keys) {
        return fileName().compareTo(keys.after()) > 0 && fileName().compareTo(keys.upTo()) <= 0;
    }
}
