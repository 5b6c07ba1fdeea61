package kenshin.intake;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.core.Area;
import kenshin.core.Fault;
import kenshin.core.HalfHours;
import kenshin.formats.csv.MonthlyFile;
import kenshin.formats.csv.Numbered;
import kenshin.formats.csv.RateFiles;
import kenshin.formats.jepx.SpotFile;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.yaml.TariffFile;
import kenshin.tariff.MonthlyRate;
import kenshin.tariff.Retailer;

/** What a tariff or a rates file says, by the key under which a later file would replace it. */
final class PriceFacts {
    private final Map<String, Numbered<Object>> facts = new HashMap<>();

    private PriceFacts() {}

    static Map<String, Numbered<Object>> of(Arrival arrival) {
        PriceFacts read = new PriceFacts();
        read.add(arrival.file().kind(), arrival.path(), arrival.folder().columns());
        return read.facts;
    }

    private void add(InputKind kind, Path file, ColumnNames columns) {
        switch (kind) {
            case TARIFF -> {
                Retailer retailer = TariffFile.read(SmallFiles.read(file)).retailer();
                put(retailer.id(), Fault.WHOLE_FILE, retailer);
            }
            case FUEL_PRICES ->
                RateFiles.fuelPrices(file, columns)
                        .forEach(row -> put(row.value().from(), row.line(), row.value()));
            case FUEL_UNITS ->
                RateFiles.fuelUnits(file, columns)
                        .forEach(row ->
                                put(row.value().schemeId() + " " + row.value().month(), row.line(), row.value()));
            case HOLIDAYS ->
                RateFiles.holidays(file, columns).stream()
                        .collect(Collectors.groupingBy(LocalDate::getYear))
                        .forEach((year, days) -> put(year, Fault.WHOLE_FILE, days));
            case SPOT -> SpotFile.read(file).forEach(this::addDays);
            case READING_DATES ->
                RateFiles.readingDates(file, columns, warning -> {})
                        .forEach(row -> put(row.value().key(), row.line(), row.value()));
            default -> kind.monthlyFile().read(file, columns, warning -> {}).forEach(this::addMonths);
        }
    }

    private void addMonths(Numbered<MonthlyFile.Figure> row) {
        MonthlyRate rate = row.value().rate();
        Stream.iterate(rate.from(), rate::covers, month -> month.plusMonths(1))
                .forEach(month -> put((row.value().subject() + " " + month).strip(), row.line(), rate.yenPerKwh()));
    }

    /** The exchange publishes whole days, so a day with a gap is one that the file does not speak of. */
    private void addDays(Area area, HalfHours prices) {
        for (int first = 0; first < prices.size(); first += HalfHours.PER_DAY) {
            List<Integer> day = IntStream.range(first, first + HalfHours.PER_DAY)
                    .mapToObj(prices::get)
                    .toList();
            if (!day.contains(HalfHours.MISSING)) {
                put(area.code() + " " + prices.dayOf(first), Fault.WHOLE_FILE, day);
            }
        }
    }

    private void put(Object key, long line, Object value) {
        facts.put(key.toString(), new Numbered<>(line, value));
    }
}
