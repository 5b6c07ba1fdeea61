package kenshin.formats.csv;

import java.nio.file.Path;
import java.util.List;
import kenshin.core.Message;
import kenshin.core.RecordReader;
import kenshin.core.Yen;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.Layout;
import kenshin.formats.table.Quantity;
import kenshin.formats.table.Row;
import kenshin.formats.table.Table;
import org.jspecify.annotations.Nullable;

/** A table of another system's bills, or our own export of invoices, whose replaced ones are passed over. */
public final class OtherBillsFile {
    public static final List<String> COLUMNS =
            List.of("contract_id", "supply_point", "billing_month", "period_start", "kwh", "total", "status");

    private static final Layout LAYOUT =
            new Layout(COLUMNS, List.of(List.of("contract_id", "supply_point"), List.of("total")));

    private OtherBillsFile() {}

    public static RecordReader<OtherBill> open(Path file, ColumnNames names) {
        return Table.open(file, names, LAYOUT).records(OtherBillsFile::read);
    }

    private static @Nullable OtherBill read(Row row) {
        if (row.value("status").equalsIgnoreCase("replaced")) {
            return null;
        }
        boolean totals = row.value("contract_id").equalsIgnoreCase("total");
        if (!row.has("supply_point") && (totals || !row.has("contract_id"))) {
            throw row.reject(Message.of("record.no_owner"));
        }
        return new OtherBill(
                row.has("contract_id") ? Ids.contractId(row) : null,
                row.has("supply_point") ? Ids.supplyPoint(row) : null,
                row.has("billing_month") ? row.month("billing_month") : null,
                row.has("period_start") ? row.date("period_start") : null,
                row.has("kwh") ? row.number("kwh", Quantity.KWH) : null,
                Yen.of(row.signed("total", Quantity.YEN)));
    }
}
