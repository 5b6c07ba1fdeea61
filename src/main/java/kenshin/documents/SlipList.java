package kenshin.documents;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import kenshin.billing.Invoice;
import kenshin.billing.InvoiceSelection;
import kenshin.billing.Invoices;
import kenshin.collection.konbini.Slip;
import kenshin.documents.invoice.InvoiceContent;
import kenshin.documents.invoice.InvoiceContents;
import kenshin.formats.csv.StoreResultFile;
import kenshin.formats.table.ReportWriter;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Partitions.Range;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The slips on a month's invoices, for an agency that prints its own or wants to know what to expect. */
@API(status = API.Status.INTERNAL)
@Component
public record SlipList(Database database, InvoiceContents contents) {
    public static final String COLUMNS =
            "invoice_no,retailer,contract_id,name,postal_code,address,issued_on,due_date,last_day,amount,tax,stamp,barcode";

    public void forEachRow(YearMonth month, Consumer<List<?>> action) {
        InvoiceSelection selection =
                PrintRequest.of(Map.of("month", month.toString())).invoicesIn(database);
        List<Invoices.Filed> page = selection.first(Batch.chunkSize(), Range.ALL);
        while (!page.isEmpty()) {
            for (InvoiceContent content : contents.of(page.stream()
                    .filter(filed -> filed.invoice().maskedAccount() == null)
                    .toList())) {
                if (content.slip() != null) {
                    action.accept(cells(content.invoice(), content.slip()));
                }
            }
            page = selection.first(
                    Batch.chunkSize(),
                    new Range(page.get(page.size() - 1).invoice().number(), Range.ALL.upTo()));
        }
    }

    private static List<?> cells(Invoice invoice, Slip slip) {
        return Arrays.asList(
                invoice.number(),
                invoice.bill().retailerId(),
                ReportWriter.id(invoice.bill().contractId()),
                invoice.member().name(),
                ReportWriter.id(invoice.member().postalCode()),
                invoice.member().address(),
                invoice.issuedOn(),
                invoice.dueDate(),
                slip.lastDay(),
                slip.barcode().amount(),
                slip.tax(),
                slip.barcode().needsStamp() ? 1 : 0,
                StoreResultFile.BARCODE_MARK + slip.barcode());
    }
}
