package kenshin.billing;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import kenshin.formats.bill.BillCodec;
import kenshin.formats.table.ReportWriter;
import kenshin.rating.Bill;
import kenshin.rating.Column;
import kenshin.store.Database;
import kenshin.store.Home;
import kenshin.store.HomeMode;
import kenshin.store.Row;
import kenshin.store.Run;
import kenshin.store.SideFiles;
import kenshin.store.StaleOutputs;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Invoices as rows of a table: the export, and the file of each 検針日 in out/invoices/. */
@Component
public final class InvoiceTable {
    public static final List<String> COLUMNS = List.of(
            "invoice_no",
            "status",
            "retailer",
            "contract_id",
            "supply_point",
            "plan",
            "billing_month",
            "period_start",
            "period_end",
            "kwh",
            "basic",
            "energy",
            "market",
            "surcharge",
            "fuel",
            "subsidy",
            "other",
            "levy",
            "total",
            "tax",
            "due_date",
            "issued_on",
            "name",
            "payment_method",
            "replaced_by");

    private static final String SELECT = """
            select i.invoice_no, i.retailer, i.contract_id, i.supply_point, i.plan, i.billing_month, i.period_start,
                i.reading_date, i.kwh, i.basic_sen, i.energy_sen, i.market_sen, i.surcharge_sen, i.fuel_sen, i.subsidy_sen,
                i.other_sen, i.levy_sen, i.total_sen, i.tax_sen, i.due_date, i.issued_on, i.name, i.masked_account,
                coalesce(x.cancelled, false) as cancelled,
                coalesce(x.invoice_no, x.merged_into) as replaced_by%s
            from invoice i left join replacement x on x.replaced_no = i.invoice_no where %s order by i.invoice_no""";
    private static final List<String> AMOUNTS =
            Arrays.stream(Column.values()).map(column -> column.code() + "_sen").toList();

    private final Database database;
    private final Home home;
    private final StaleOutputs stale;
    private final HomeMode mode;

    InvoiceTable(Database database, Home home, StaleOutputs stale, HomeMode mode) {
        this.mode = mode;
        this.database = database;
        this.home = home;
        this.stale = stale;
    }

    /** Gives each invoice's cells, and its bill for whoever wants the lines too. */
    public void forEach(@Nullable YearMonth month, BiConsumer<List<@Nullable Object>, Supplier<Bill>> action) {
        String standing = statusOfStanding();
        database.forEach(
                SELECT.formatted(", i.bill", "i.invoice_no between ? and ?"),
                row -> action.accept(cells(row, standing), () -> BillCodec.decode(row.text("bill"))),
                month == null ? "" : Invoice.prefixOf(month),
                month == null ? "~" : Invoice.prefixAfter(month));
    }

    /** Writes the file of every reading date whose invoices have changed. */
    @API(status = API.Status.INTERNAL)
    public void rewriteFiles(Run run) {
        stale.tryToRewrite(StaleOutputs.Kind.INVOICE_LIST, readingDate -> {
            String standing = statusOfStanding();
            Path file = home.invoices().resolve(readingDate + ".csv");
            boolean written = SideFiles.write(run::tell, file, out -> {
                try (ReportWriter csv = ReportWriter.forExcel(out)) {
                    csv.row(COLUMNS);
                    database.forEach(
                            SELECT.formatted("", "i.reading_date = ?"),
                            row -> csv.row(cells(row, standing)),
                            LocalDate.parse(readingDate));
                }
            });
            if (written) {
                run.wrote(file);
            }
            return written;
        });
    }

    private String statusOfStanding() {
        return mode.isTrial() ? "trial" : "issued";
    }

    private static List<@Nullable Object> cells(Row row, String standing) {
        String replacedBy = row.textOrNull("replaced_by");
        List<@Nullable Object> cells = new ArrayList<>(COLUMNS.size());
        cells.add(row.text("invoice_no"));
        cells.add(row.flag("cancelled") ? "cancelled" : replacedBy == null ? standing : "replaced");
        cells.add(row.text("retailer"));
        cells.add(ReportWriter.id(row.text("contract_id")));
        cells.add(row.supplyPoint());
        cells.add(row.text("plan"));
        cells.add(row.month("billing_month"));
        cells.add(row.date("period_start"));
        cells.add(row.date("reading_date").minusDays(1));
        cells.add(row.number("kwh"));
        AMOUNTS.forEach(amount -> cells.add(row.yen(amount)));
        cells.add(row.yen("total_sen"));
        cells.add(row.yen("tax_sen"));
        cells.add(row.date("due_date"));
        cells.add(row.date("issued_on"));
        cells.add(row.text("name"));
        cells.add(row.textOrNull("masked_account") == null ? "transfer" : "debit");
        cells.add(replacedBy);
        return cells;
    }
}
