package kenshin.formats.csv;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kenshin.core.RecordReader;
import kenshin.core.Yen;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.Layout;
import kenshin.formats.table.Quantity;
import kenshin.formats.table.Row;
import kenshin.formats.table.Table;
import kenshin.rating.Reading;
import org.apiguardian.api.API;

/** A table of the periods that another system has billed. */
@API(status = INTERNAL)
public final class HistoryFile {
    public static final List<String> COLUMNS = List.of(
            "supply_point", "period_start", "reading_date", "kwh", "billing_month", "total", "peak_kw", "cancelled");

    static final Layout LAYOUT = Layout.of(COLUMNS, "billing_month", "total", "peak_kw", "cancelled");

    private HistoryFile() {}

    public static RecordReader<HistoryRow> open(Path file, ColumnNames names) {
        return Table.open(file, names, LAYOUT).records(HistoryFile::read);
    }

    public static Map<String, String> cells(HistoryRow row) {
        PastPeriod past = row.past();
        return RecordCells.of(
                COLUMNS,
                past.supplyPoint(),
                past.period().start(),
                past.period().readingDate(),
                past.kwh(),
                past.month(),
                past.total(),
                past.peakKw(),
                row.cancelled() ? "true" : "");
    }

    private static HistoryRow read(Row row) {
        Reading reading = UsageFile.reading(row);
        PastPeriod past = new PastPeriod(
                reading.supplyPoint(),
                reading.period(),
                Objects.requireNonNullElse(
                        reading.billingMonth(), YearMonth.from(reading.period().readingDate())),
                requireNonNull(reading.kwh()),
                row.has("total") ? Yen.of(row.signed("total", Quantity.YEN)) : null,
                row.has("peak_kw") ? row.number("peak_kw", Quantity.KW) : null);
        return new HistoryRow(past, ContractFile.CANCELLED.in(row, "cancelled", false));
    }
}
