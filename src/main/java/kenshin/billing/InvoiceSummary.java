package kenshin.billing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.core.Yen;
import kenshin.ledger.PostedEntry;
import kenshin.store.Database;
import kenshin.store.Row;
import org.apiguardian.api.API;

/** As much of an invoice as other documents show. */
@API(status = API.Status.INTERNAL)
public record InvoiceSummary(
        String number,
        YearMonth month,
        LocalDate readingDate,
        LocalDate issuedOn,
        long kwh,
        Yen total,
        Yen tax,
        LocalDate dueDate,
        boolean byDebit) {
    /** Every invoice of a page of contracts, replaced or not, by number. It is reached through the ledger's index. */
    public static Map<String, InvoiceSummary> byNumber(Database database, Set<String> contractIds) {
        String query =
                "select i.invoice_no, i.billing_month, i.reading_date, i.issued_on, i.kwh, i.total_sen, i.tax_sen,"
                        + " i.due_date, i.masked_account" + PostedEntry.OF_CONTRACTS
                        + "left join invoice i on i.invoice_no = e.entry_id where i.invoice_no is not null";
        return database.list(query, InvoiceSummary::of, contractIds).stream()
                .collect(Collectors.toMap(InvoiceSummary::number, summary -> summary));
    }

    private static InvoiceSummary of(Row row) {
        return new InvoiceSummary(
                row.text("invoice_no"),
                row.month("billing_month"),
                row.date("reading_date"),
                row.date("issued_on"),
                row.number("kwh"),
                row.yen("total_sen"),
                row.yen("tax_sen"),
                row.date("due_date"),
                row.textOrNull("masked_account") != null);
    }
}
