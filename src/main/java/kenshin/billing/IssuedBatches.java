package kenshin.billing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Ledger;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/**
 * A month's invoices in batches for the printer. They are grouped by their day of issue too, so that a late invoice or a
 * correction never joins a batch that was posted days before.
 */
@API(status = API.Status.INTERNAL)
@Component
public record IssuedBatches(Database database, Ledger ledger) {
    private static final int MOST_INVOICES = 500;

    /** Our choice of how long a credit note is worth posting. */
    private static final int DAYS_FOR_A_NOTE = 30;

    /**
     * Invoices that were taken back keep their place and count.
     *
     * @param inAllParts when this grows, an invoice may have moved from any part to the next
     * @param creditNotes whether it has the invoices' credit notes, which were issued on that day
     */
    public record Part(
            YearMonth month,
            LocalDate issuedOn,
            String retailerId,
            LocalDate readingDate,
            int number,
            int invoices,
            int inAllParts,
            LocalDate dueDate,
            boolean creditNotes) {
        public String fileName() {
            return String.format(
                    Locale.ROOT,
                    "%s%s-%s-%s-%03d%s.pdf",
                    prefixOf(month),
                    issuedOn,
                    retailerId,
                    readingDate,
                    number,
                    creditNotes ? "-credit-notes" : "");
        }

        public static String prefixOf(YearMonth month) {
            return "invoices-" + month + "_";
        }
    }

    /** In order of name. It takes one pass over the month. */
    public List<Part> of(YearMonth month) {
        List<Part> parts = new ArrayList<>();
        database.forEach(
                "select issued_on, retailer, reading_date, count(*) as invoices, max(due_date) as due_date from invoice"
                        + " where invoice_no > ? and invoice_no < ? group by issued_on, retailer, reading_date",
                row -> parts.addAll(new Pile(row.date("issued_on"), row.text("retailer"), row.date("reading_date"))
                        .split(month, row.integer("invoices"), row.date("due_date"), false)),
                Invoice.prefixOf(month),
                Invoice.prefixAfter(month));
        Map<Pile, Integer> notes = new HashMap<>();
        forEachCreditNote(month, (pile, invoiceNo) -> notes.merge(pile, 1, Integer::sum));
        notes.forEach((pile, count) ->
                parts.addAll(pile.split(month, count, pile.issuedOn().plusDays(DAYS_FOR_A_NOTE), true)));
        parts.sort(Comparator.comparing(Part::fileName));
        return parts;
    }

    /** The numbers of the invoices whose credit notes are in a part. */
    public List<String> takenBackIn(Part part) {
        Pile wanted = new Pile(part.issuedOn(), part.retailerId(), part.readingDate());
        AtomicInteger seen = new AtomicInteger();
        List<String> numbers = new ArrayList<>();
        forEachCreditNote(part.month(), (pile, invoiceNo) -> {
            if (pile.equals(wanted) && seen.getAndIncrement() / MOST_INVOICES == part.number() - 1) {
                numbers.add(invoiceNo);
            }
        });
        return numbers;
    }

    /** Without those that were replaced or cancelled. */
    public List<Invoices.Filed> standingIn(Part part) {
        return database
                .list(
                        Invoices.FILED
                                + "where i.reading_date = ? and i.retailer = ? and i.issued_on = ? and i.billing_month = ?"
                                + " order by i.invoice_no limit " + MOST_INVOICES + " offset "
                                + (part.number() - 1) * MOST_INVOICES,
                        Invoices.Filed::of,
                        part.readingDate(),
                        part.retailerId(),
                        part.issuedOn(),
                        part.month())
                .stream()
                .filter(Invoices.Filed::stands)
                .toList();
    }

    /** In order of number. What going live has cancelled was never posted to anyone. */
    private void forEachCreditNote(YearMonth month, BiConsumer<Pile, String> action) {
        String after = Invoice.prefixOf(month);
        for (List<Map.Entry<String, LocalDate>> page = takenBackAfter(after, month);
                !page.isEmpty();
                page = takenBackAfter(after, month)) {
            Map<String, Entry> notes = ledger.entries(page.stream()
                    .map(each -> EntryKind.CREDIT_NOTE.idFor(each.getKey()))
                    .toList());
            for (Map.Entry<String, LocalDate> invoice : page) {
                after = invoice.getKey();
                Entry note = requireNonNull(notes.get(EntryKind.CREDIT_NOTE.idFor(after)));
                action.accept(new Pile(note.dated(), note.party().retailerId(), invoice.getValue()), after);
            }
        }
    }

    private List<Map.Entry<String, LocalDate>> takenBackAfter(String invoiceNo, YearMonth month) {
        return database.list(
                "select x.replaced_no, i.reading_date from replacement x left join invoice i on i.invoice_no = x.replaced_no"
                        + " where x.replaced_no > ? and x.replaced_no < ?"
                        + " and not exists (select 1 from trial_invoice t where t.invoice_no = x.replaced_no)"
                        + " order by x.replaced_no limit " + MOST_INVOICES,
                row -> Map.entry(row.text("replaced_no"), row.date("reading_date")),
                invoiceNo,
                Invoice.prefixAfter(month));
    }

    /** What is printed together, unless there is too much of it. */
    private record Pile(LocalDate issuedOn, String retailerId, LocalDate readingDate) {
        List<Part> split(YearMonth month, int count, LocalDate dueDate, boolean creditNotes) {
            List<Part> parts = new ArrayList<>();
            for (int left = count; left > 0; left -= MOST_INVOICES) {
                parts.add(new Part(
                        month,
                        issuedOn,
                        retailerId,
                        readingDate,
                        parts.size() + 1,
                        Math.min(left, MOST_INVOICES),
                        count,
                        dueDate,
                        creditNotes));
            }
            return parts;
        }
    }
}
