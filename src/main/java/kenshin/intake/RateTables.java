package kenshin.intake;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kenshin.core.Area;
import kenshin.core.Coded;
import kenshin.core.NationalHolidays;
import kenshin.formats.csv.MonthlyFile;
import kenshin.formats.csv.Numbered;
import kenshin.formats.csv.RateFiles;
import kenshin.formats.table.ColumnNames;
import kenshin.tariff.FuelPrices;
import kenshin.tariff.FurtherRates;
import kenshin.tariff.MonthlyRate;
import kenshin.tariff.PriceWarning;
import kenshin.tariff.PriceWarning.Source;
import kenshin.tariff.PublishedFuelUnit;
import kenshin.tariff.Rates;
import kenshin.tariff.ReadingSchedule;
import kenshin.tariff.SpotPrices;

/** Rows of the rates files, added oldest first. A later row takes the months that it covers from an earlier one. */
final class RateTables {
    private final Map<YearMonth, FuelPrices> fuelPrices = new TreeMap<>();
    private final Map<String, PublishedFuelUnit> fuelUnits = new LinkedHashMap<>();
    private final Map<MonthlyFile, Map<String, List<MonthlyRate>>> monthly = new EnumMap<>(MonthlyFile.class);
    private final List<ReadingSchedule.Entry> readingDates = new ArrayList<>();
    private final Map<String, String> places = new HashMap<>();

    void add(String place, FuelPrices row) {
        fuelPrices.put(row.from(), row);
        places.put(Source.FUEL_PRICES + "" + row.from(), place);
    }

    void add(String place, PublishedFuelUnit row) {
        String key = row.schemeId() + "/" + row.month();
        fuelUnits.put(key, row);
        places.put(Source.FUEL_UNITS + key, place);
    }

    void add(String place, ReadingSchedule.Entry row) {
        readingDates.add(row);
        places.put(Source.READING_DATES + row.key(), place);
    }

    void add(String place, MonthlyFile kind, MonthlyFile.Figure figure) {
        MonthlyRate row = figure.rate();
        List<MonthlyRate> rows = new ArrayList<>();
        for (MonthlyRate earlier : bySubject(kind).getOrDefault(figure.subject(), List.of())) {
            if (earlier.from().isBefore(row.from())) {
                YearMonth to = earlier.to().isBefore(row.from())
                        ? earlier.to()
                        : row.from().minusMonths(1);
                rows.add(new MonthlyRate(earlier.from(), to, earlier.yenPerKwh()));
            }
            if (earlier.to().isAfter(row.to())) {
                YearMonth from = earlier.from().isAfter(row.to())
                        ? earlier.from()
                        : row.to().plusMonths(1);
                rows.add(new MonthlyRate(from, earlier.to(), earlier.yenPerKwh()));
            }
        }
        rows.add(row);
        bySubject(kind).put(figure.subject(), rows);
        places.put(
                Source.valueOf(kind.name()) + (figure.subject().isEmpty() ? "" : figure.subject() + "/") + row.from(),
                place);
    }

    /** For a file whose kind {@link InputKind#isRateTable}. */
    void read(InputFile file, ColumnNames columns) {
        switch (file.kind()) {
            case FUEL_PRICES ->
                RateFiles.fuelPrices(file.path(), columns).forEach(row -> add(place(file, row), row.value()));
            case FUEL_UNITS ->
                RateFiles.fuelUnits(file.path(), columns).forEach(row -> add(place(file, row), row.value()));
            case READING_DATES ->
                RateFiles.readingDates(file.path(), columns, warning -> {})
                        .forEach(row -> add(place(file, row), row.value()));
            default -> {
                MonthlyFile kind = file.kind().monthlyFile();
                kind.read(file.path(), columns, warning -> {}).forEach(row -> add(place(file, row), kind, row.value()));
            }
        }
    }

    /** The file and line that a warning is about; empty if it is about a row that is missing. */
    String placeOf(PriceWarning warning) {
        return places.getOrDefault(warning.source() + warning.key(), "");
    }

    Rates with(Collection<LocalDate> holidays, SpotPrices spot) {
        Map<Area, List<MonthlyRate>> areaSubsidy = new EnumMap<>(Area.class);
        bySubject(MonthlyFile.SUBSIDY)
                .forEach((code, rows) -> Coded.find(Area.class, code).ifPresent(area -> areaSubsidy.put(area, rows)));
        return new Rates(
                List.copyOf(fuelPrices.values()),
                List.copyOf(fuelUnits.values()),
                national(MonthlyFile.LEVY),
                national(MonthlyFile.SUBSIDY),
                NationalHolidays.withList(holidays),
                spot,
                new FurtherRates(
                        areaSubsidy,
                        bySubject(MonthlyFile.ADJUSTMENTS),
                        national(MonthlyFile.TAX),
                        new ReadingSchedule(readingDates)));
    }

    private Map<String, List<MonthlyRate>> bySubject(MonthlyFile kind) {
        return monthly.computeIfAbsent(kind, key -> new HashMap<>());
    }

    private List<MonthlyRate> national(MonthlyFile kind) {
        return bySubject(kind).getOrDefault("", List.of());
    }

    private static String place(InputFile file, Numbered<?> row) {
        return file.name() + ":" + row.line();
    }
}
