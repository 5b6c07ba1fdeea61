package kenshin.formats.csv;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.BadFileException;
import kenshin.core.BadRowException;
import kenshin.core.Message;
import kenshin.core.RecordReader;
import kenshin.core.Yen;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.Layout;
import kenshin.formats.table.Quantity;
import kenshin.formats.table.Row;
import kenshin.formats.table.Table;
import kenshin.rating.Column;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A table of another system's bills, or our own export of invoices, whose replaced and cancelled ones are passed over. */
public final class OtherBillsFile {
    public static final List<String> COLUMNS =
            List.of("contract_id", "supply_point", "billing_month", "period_start", "kwh", "total", "status");

    @API(status = INTERNAL)
    public static final String DISCOUNT = "discount";

    private static final List<String> LINES = Stream.concat(
                    Stream.of(Column.values()).map(Column::code), Stream.of(DISCOUNT))
            .toList();

    /** Systems differ in the sign that they give these, and neither can add to a bill. */
    private static final Set<String> DEDUCTIONS = Set.of(Column.SUBSIDY.code(), DISCOUNT);

    private static final Layout LAYOUT =
            new Layout(COLUMNS, List.of(List.of("contract_id", "supply_point"), List.of("total")));

    private OtherBillsFile() {}

    public static RecordReader<OtherBill> open(Path file, ColumnNames names) {
        try {
            return Table.open(
                            file,
                            names,
                            new Layout(
                                    Stream.concat(COLUMNS.stream(), LINES.stream())
                                            .toList(),
                                    LAYOUT.needs()))
                    .records(OtherBillsFile::read);
        } catch (BadFileException perhapsForItsLines) {
            // The totals can be compared without them, and the warning of ignored columns names them.
            return Table.open(file, names, LAYOUT).records(OtherBillsFile::read);
        }
    }

    private static @Nullable OtherBill read(Row row) {
        if (row.value("status").matches("(?i)replaced|cancelled")) {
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
                Yen.of(row.signed("total", Quantity.YEN)),
                linesOf(row));
    }

    /** Lines only explain a difference, so a row with one that cannot be read is compared by its total alone. */
    private static Map<String, Yen> linesOf(Row row) {
        try {
            return LINES.stream().filter(row::has).collect(Collectors.toMap(column -> column, column -> {
                BigDecimal amount = row.signed(column, Quantity.YEN);
                return Yen.of(DEDUCTIONS.contains(column) ? amount.abs().negate() : amount);
            }));
        } catch (BadRowException unreadable) {
            return Map.of();
        }
    }
}
