package kenshin.formats.csv;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.core.HalfHours;
import kenshin.core.Message;
import kenshin.core.MeterIndexes;
import kenshin.core.RecordReader;
import kenshin.core.Rounding;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.Layout;
import kenshin.formats.table.Quantity;
import kenshin.formats.table.Row;
import kenshin.formats.table.Slots;
import kenshin.formats.table.Table;
import kenshin.rating.Reading;
import org.jspecify.annotations.Nullable;

/** A table of usage in one of three shapes, told apart by the header: a row per period, per day or per half hour. */
public final class UsageFile {
    public static final List<String> COLUMNS = List.of(
            "supply_point",
            "period_start",
            "reading_date",
            "kwh",
            "billing_month",
            "previous_index",
            "current_index",
            "multiplier");

    static final Layout BY_PERIOD = Layout.of(
                    COLUMNS, "kwh", "billing_month", "previous_index", "current_index", "multiplier")
            .needingAnyOf("kwh", "previous_index")
            .needingAnyOf("kwh", "current_index");
    static final Layout BY_DAY = Layout.of(Stream.concat(Stream.of("supply_point", "date"), Slots.COLUMNS.stream())
            .toList());
    static final Layout BY_SLOT = Layout.of(List.of("supply_point", "date", "slot", "kwh"));
    private static final int MAX_PERIOD_DAYS = 400;
    private static final int KILO = 3;

    private UsageFile() {}

    public static RecordReader<UsageRow> open(Path file, ColumnNames names) {
        Table table = Table.open(file, names, BY_PERIOD, BY_DAY, BY_SLOT);
        if (table.layout().equals(BY_PERIOD)) {
            return table.records(UsageFile::period);
        }
        return table.records(table.layout().equals(BY_DAY) ? UsageFile::day : UsageFile::slot);
    }

    /** Parses no row past the header, though the encoding is still decided from the whole file. */
    public static boolean holdsHalfHours(Path file, ColumnNames names) {
        try (Table table = Table.open(file, names, BY_PERIOD, BY_DAY, BY_SLOT)) {
            return !table.layout().equals(BY_PERIOD);
        }
    }

    /** The header of the shape that has these cells. */
    public static List<String> columnsFor(Set<String> cellNames) {
        if (cellNames.contains("slot")) {
            return BY_SLOT.columns();
        }
        return cellNames.contains("date") ? BY_DAY.columns() : COLUMNS;
    }

    /** A day with exactly one known half hour takes the shape with a row per half hour, as it most likely came. */
    public static Map<String, String> cells(UsageRow row) {
        if (row instanceof UsageRow.Monthly monthly) {
            Reading reading = monthly.reading();
            return RecordCells.of(
                    COLUMNS,
                    reading.supplyPoint(),
                    reading.period().start(),
                    reading.period().readingDate(),
                    reading.kwh(),
                    reading.billingMonth());
        }
        UsageRow.Day day = (UsageRow.Day) row;
        HalfHours values = day.wattHours();
        int[] known = IntStream.range(0, HalfHours.PER_DAY)
                .filter(at -> values.get(at) != HalfHours.MISSING)
                .toArray();
        if (known.length == 1) {
            return RecordCells.of(
                    BY_SLOT.columns(), day.supplyPoint(), values.dayOf(0), known[0] + 1, kwhText(values.get(known[0])));
        }
        Map<String, String> cells = RecordCells.of(BY_DAY.columns(), day.supplyPoint(), values.dayOf(0));
        for (int at = 0; at < HalfHours.PER_DAY; at++) {
            cells.put(Slots.COLUMNS.get(at), kwhText(values.get(at)));
        }
        return cells;
    }

    private static UsageRow period(Row row) {
        return new UsageRow.Monthly(reading(row), indexes(row));
    }

    static Reading reading(Row row) {
        SupplyPoint supplyPoint = Ids.supplyPoint(row);
        LocalDate start = row.date("period_start");
        LocalDate readingDate = row.date("reading_date");
        long days = readingDate.toEpochDay() - start.toEpochDay();
        if (days < 1 || days > MAX_PERIOD_DAYS) {
            throw row.reject(Message.of("record.bad_period", start, readingDate, MAX_PERIOD_DAYS));
        }
        YearMonth month = row.has("billing_month") ? row.month("billing_month") : null;
        if (month != null && Math.abs(ChronoUnit.MONTHS.between(month, YearMonth.from(readingDate))) > 1) {
            throw row.reject(Message.of("record.far_month", month, readingDate));
        }
        return new Reading(supplyPoint, new UsagePeriod(start, readingDate), kwh(row), month, null);
    }

    private static @Nullable MeterIndexes indexes(Row row) {
        if (!row.has("previous_index") && !row.has("current_index")) {
            return null;
        }
        BigDecimal multiplier =
                row.has("multiplier") ? row.positive("multiplier", Quantity.MULTIPLIER) : BigDecimal.ONE;
        BigDecimal current = row.number("current_index", Quantity.KWH);
        return new MeterIndexes(row.number("previous_index", Quantity.KWH), current, multiplier);
    }

    private static BigDecimal kwh(Row row) {
        MeterIndexes indexes = indexes(row);
        if (indexes == null) {
            return billedAsShown(row, row.number("kwh", Quantity.KWH), row.hiddenPart("kwh"));
        }
        BigDecimal multiplier = indexes.multiplier();
        BigDecimal turned = indexes.current().subtract(indexes.previous());
        BigDecimal kwh = turned.multiply(multiplier).stripTrailingZeros();
        if (row.has("kwh") && row.number("kwh", Quantity.KWH).compareTo(kwh) != 0) {
            throw row.reject(Message.of("record.indexes_disagree", row.value("kwh"), kwh));
        }
        BigDecimal hidden = row.has("kwh")
                ? row.hiddenPart("kwh")
                : row.hiddenPart("current_index")
                        .subtract(row.hiddenPart("previous_index"))
                        .multiply(multiplier);
        return billedAsShown(row, row.within("kwh", kwh.setScale(Math.max(0, kwh.scale())), Quantity.KWH), hidden);
    }

    /** A sheet may show 260.4 as 260, since both are billed as 260 kWh, but not 260.46 as 260.5. */
    private static BigDecimal billedAsShown(Row row, BigDecimal kwh, BigDecimal hidden) {
        if (hidden.signum() != 0 && Rounding.HALF_UP.toWhole(kwh) != Rounding.HALF_UP.toWhole(kwh.subtract(hidden))) {
            Stream.of("kwh", "current_index", "previous_index").forEach(row::requireShownWhole);
        }
        return kwh;
    }

    private static UsageRow day(Row row) {
        SupplyPoint supplyPoint = Ids.supplyPoint(row);
        LocalDate date = row.date("date");
        int[] values = new int[HalfHours.PER_DAY];
        Arrays.setAll(values, at -> wattHours(row, Slots.COLUMNS.get(at)));
        return new UsageRow.Day(supplyPoint, HalfHours.of(date, values));
    }

    private static UsageRow slot(Row row) {
        SupplyPoint supplyPoint = Ids.supplyPoint(row);
        LocalDate date = row.date("date");
        int[] values = HalfHours.blank(1);
        values[row.slot("slot") - 1] = wattHours(row, "kwh");
        return new UsageRow.Day(supplyPoint, HalfHours.of(date, values));
    }

    private static int wattHours(Row row, String column) {
        return row.has(column)
                ? row.number(column, Quantity.HALF_HOUR_KWH)
                        .movePointRight(KILO)
                        .intValueExact()
                : HalfHours.MISSING;
    }

    private static String kwhText(int wattHours) {
        return wattHours == HalfHours.MISSING
                ? ""
                : BigDecimal.valueOf(wattHours, KILO).stripTrailingZeros().toPlainString();
    }
}
