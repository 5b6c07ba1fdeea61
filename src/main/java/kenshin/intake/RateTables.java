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
import kenshin.core.NationalHolidays;
import kenshin.formats.csv.Numbered;
import kenshin.formats.csv.RateFiles;
import kenshin.formats.table.ColumnNames;
import kenshin.tariff.FuelPrices;
import kenshin.tariff.MonthlyRate;
import kenshin.tariff.PriceWarning;
import kenshin.tariff.PriceWarning.Source;
import kenshin.tariff.PublishedFuelUnit;
import kenshin.tariff.Rates;
import kenshin.tariff.SpotPrices;

/** Rows of the rates files, added oldest first. A later row takes the months that it covers from an earlier one. */
final class RateTables {
    private final Map<YearMonth, FuelPrices> fuelPrices = new TreeMap<>();
    private final Map<String, PublishedFuelUnit> fuelUnits = new LinkedHashMap<>();
    private final Map<Source, List<MonthlyRate>> monthly = new EnumMap<>(Source.class);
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

    void add(String place, InputKind kind, MonthlyRate row) {
        Source source = kind == InputKind.LEVY ? Source.LEVY : Source.SUBSIDY;
        List<MonthlyRate> rows = new ArrayList<>();
        for (MonthlyRate earlier : monthly.getOrDefault(source, List.of())) {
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
        monthly.put(source, rows);
        places.put(source + "" + row.from(), place);
    }

    /** For a file of fuel prices, fuel units, the levy or the subsidy. */
    void read(InputFile file, ColumnNames columns) {
        switch (file.kind()) {
            case FUEL_PRICES ->
                RateFiles.fuelPrices(file.path(), columns).forEach(row -> add(place(file, row), row.value()));
            case FUEL_UNITS ->
                RateFiles.fuelUnits(file.path(), columns).forEach(row -> add(place(file, row), row.value()));
            default -> monthlyRates(file, columns).forEach(row -> add(place(file, row), file.kind(), row.value()));
        }
    }

    private static List<Numbered<MonthlyRate>> monthlyRates(InputFile file, ColumnNames columns) {
        return file.kind() == InputKind.LEVY
                ? RateFiles.levy(file.path(), columns)
                : RateFiles.subsidy(file.path(), columns);
    }

    /** The file and line that a warning is about; empty if it is about a row that is missing. */
    String placeOf(PriceWarning warning) {
        return places.getOrDefault(warning.source() + warning.key(), "");
    }

    Rates with(Collection<LocalDate> holidays, SpotPrices spot) {
        return new Rates(
                List.copyOf(fuelPrices.values()),
                List.copyOf(fuelUnits.values()),
                monthly.getOrDefault(Source.LEVY, List.of()),
                monthly.getOrDefault(Source.SUBSIDY, List.of()),
                NationalHolidays.withList(holidays),
                spot);
    }

    private static String place(InputFile file, Numbered<?> row) {
        return file.name() + ":" + row.line();
    }
}
