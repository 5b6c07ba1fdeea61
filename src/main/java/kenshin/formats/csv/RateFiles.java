package kenshin.formats.csv;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.Layout;
import kenshin.formats.table.Quantity;
import kenshin.formats.table.Row;
import kenshin.formats.table.Table;
import kenshin.tariff.FuelPrices;
import kenshin.tariff.MonthlyRate;
import kenshin.tariff.PublishedFuelUnit;
import kenshin.tariff.ReadingSchedule;
import org.apiguardian.api.API;

/**
 * The small tables of rates/. Each is taken whole or refused with all its faults, since a skipped row would be a wrong
 * bill. A row that repeats an earlier one exactly is left out.
 */
public final class RateFiles {
    private static final int MAX_ROWS = 10_000;
    static final Layout FUEL_PRICES = Layout.of(List.of("from_month", "to_month", "crude", "lng", "coal"));
    static final Layout FUEL_UNITS =
            Layout.of(List.of("scheme", "billing_month", "yen_per_kwh", "block_yen"), "block_yen");
    static final Layout READING_DATES = Layout.of(List.of("area", "district", "billing_month", "reading_date"));
    static final Layout HOLIDAYS = Layout.of(List.of("date"));
    /** 元日 and 勤労感謝の日 have never moved, so a year without either is only partly listed. */
    private static final List<MonthDay> IN_EVERY_YEAR = List.of(MonthDay.of(1, 1), MonthDay.of(11, 23));

    private RateFiles() {}

    public static List<Numbered<FuelPrices>> fuelPrices(Path file, ColumnNames names) {
        return fuelPrices(file, names, warning -> {});
    }

    @API(status = INTERNAL)
    public static List<Numbered<FuelPrices>> fuelPrices(Path file, ColumnNames names, Consumer<Fault> warnings) {
        return read(
                Table.open(file, names, FUEL_PRICES).warnTo(warnings),
                RateFiles::prices,
                (one, other) -> one.from().equals(other.from()));
    }

    public static List<Numbered<PublishedFuelUnit>> fuelUnits(Path file, ColumnNames names) {
        return fuelUnits(file, names, warning -> {});
    }

    @API(status = INTERNAL)
    public static List<Numbered<PublishedFuelUnit>> fuelUnits(Path file, ColumnNames names, Consumer<Fault> warnings) {
        return read(
                Table.open(file, names, FUEL_UNITS).warnTo(warnings),
                row -> new PublishedFuelUnit(
                        Ids.code(row, "scheme"),
                        row.month("billing_month"),
                        row.signed("yen_per_kwh", Quantity.YEN_PER_KWH).setScale(2),
                        row.has("block_yen")
                                ? row.signed("block_yen", Quantity.YEN).setScale(2)
                                : null),
                (one, other) ->
                        one.month().equals(other.month()) && one.schemeId().equals(other.schemeId()));
    }

    public static List<Numbered<MonthlyRate>> levy(Path file, ColumnNames names) {
        return national(MonthlyFile.LEVY, file, names);
    }

    /** The rows without an area. The unit is what comes off the bill, so it is not negative. */
    public static List<Numbered<MonthlyRate>> subsidy(Path file, ColumnNames names) {
        return national(MonthlyFile.SUBSIDY, file, names);
    }

    @API(status = INTERNAL)
    public static List<Numbered<ReadingSchedule.Entry>> readingDates(
            Path file, ColumnNames names, Consumer<Fault> warnings) {
        return read(
                Table.open(file, names, READING_DATES).warnTo(warnings),
                RateFiles::readingDate,
                (one, other) -> one.month().equals(other.month())
                        && one.area() == other.area()
                        && one.district().equals(other.district()));
    }

    /** In order. The list overrides each year that it touches, so it must have the whole of each. */
    public static List<LocalDate> holidays(Path file, ColumnNames names) {
        return holidays(file, names, warning -> {});
    }

    @API(status = INTERNAL)
    public static List<LocalDate> holidays(Path file, ColumnNames names, Consumer<Fault> warnings) {
        Set<LocalDate> days = new TreeSet<>();
        try (Table table = Table.open(file, names, HOLIDAYS).warnTo(warnings)) {
            table.readWhole(MAX_ROWS, row -> days.add(row.date("date")));
        }
        List<Fault> faults = days.stream()
                .map(LocalDate::getYear)
                .distinct()
                .flatMap(year -> IN_EVERY_YEAR.stream()
                        .map(day -> day.atYear(year))
                        .filter(day -> !days.contains(day))
                        .limit(1))
                .map(day -> Fault.at(Fault.WHOLE_FILE, "record.partial_year", day.getYear(), day))
                .toList();
        if (!faults.isEmpty()) {
            throw new BadFileException(faults);
        }
        return List.copyOf(days);
    }

    private static FuelPrices prices(Row row) {
        YearMonth from = row.month("from_month");
        YearMonth to = row.month("to_month");
        if (!from.plusMonths(2).equals(to)) {
            throw row.reject(Message.of("record.not_three_months", from, to));
        }
        return new FuelPrices(
                from,
                to,
                row.positive("crude", Quantity.FUEL_PRICE),
                row.positive("lng", Quantity.FUEL_PRICE),
                row.positive("coal", Quantity.FUEL_PRICE));
    }

    private static ReadingSchedule.Entry readingDate(Row row) {
        YearMonth month = row.month("billing_month");
        LocalDate date = row.date("reading_date");
        if (Math.abs(month.until(YearMonth.from(date), ChronoUnit.MONTHS)) > 1) {
            throw row.reject(Message.of("record.date_far_from_month", date, month));
        }
        return new ReadingSchedule.Entry(Codes.area(row), Codes.district(row, "district"), month, date);
    }

    private static List<Numbered<MonthlyRate>> national(MonthlyFile kind, Path file, ColumnNames names) {
        return kind.read(file, names, warning -> {}).stream()
                .filter(row -> row.value().subject().isEmpty())
                .map(row -> new Numbered<>(row.line(), row.value().rate()))
                .toList();
    }

    static <T> List<Numbered<T>> read(Table table, Function<Row, T> mapper, BiPredicate<T, T> clash) {
        List<Numbered<T>> values = new ArrayList<>();
        try (table) {
            table.readWhole(MAX_ROWS, row -> {
                T value = mapper.apply(row);
                Optional<Numbered<T>> earlier = values.stream()
                        .filter(other -> clash.test(other.value(), value))
                        .findFirst();
                if (earlier.isEmpty()) {
                    values.add(new Numbered<>(row.line(), value));
                } else if (!earlier.get().value().equals(value)) {
                    throw row.reject(Message.of("record.clash", earlier.get().line()));
                }
            });
        }
        return List.copyOf(values);
    }
}
