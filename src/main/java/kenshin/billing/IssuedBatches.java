package kenshin.billing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import kenshin.store.Database;
import kenshin.store.Row;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/**
 * A month's invoices in batches for the printer. They are grouped by their day of issue too, so that a late invoice or a
 * correction never joins a batch that was posted days before.
 */
@API(status = API.Status.INTERNAL)
@Component
public record IssuedBatches(Database database) {
    private static final int MOST_INVOICES = 500;

    /** Invoices that were taken back keep their place and count, so that the parts never shift. */
    public record Part(
            YearMonth month,
            LocalDate issuedOn,
            String retailerId,
            LocalDate readingDate,
            int number,
            int invoices,
            LocalDate dueDate) {
        public String fileName() {
            return String.format(
                    Locale.ROOT, "%s%s-%s-%s-%03d.pdf", prefixOf(month), issuedOn, retailerId, readingDate, number);
        }

        public static String prefixOf(YearMonth month) {
            return "invoices-" + month + "_";
        }
    }

    /** In order of name. It takes one pass over the month. */
    public List<Part> of(YearMonth month) {
        return database
                .list(
                        "select issued_on, retailer, reading_date, count(*) as invoices, max(due_date) as due_date from invoice"
                                + " where invoice_no > ? and invoice_no < ? group by issued_on, retailer, reading_date",
                        row -> partsOf(month, row),
                        Invoice.prefixOf(month),
                        Invoice.prefixAfter(month))
                .stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Part::fileName))
                .toList();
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

    private static List<Part> partsOf(YearMonth month, Row row) {
        List<Part> parts = new ArrayList<>();
        for (int left = row.integer("invoices"); left > 0; left -= MOST_INVOICES) {
            parts.add(new Part(
                    month,
                    row.date("issued_on"),
                    row.text("retailer"),
                    row.date("reading_date"),
                    parts.size() + 1,
                    Math.min(left, MOST_INVOICES),
                    row.date("due_date")));
        }
        return parts;
    }
}
