package kenshin.intake;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Fault;
import kenshin.formats.csv.Numbered;
import kenshin.formats.csv.RateFiles;
import kenshin.formats.jepx.SpotFile;
import kenshin.formats.table.ColumnNames;
import kenshin.store.Database;
import kenshin.store.Table;
import kenshin.store.Values;
import org.springframework.stereotype.Component;

/** Stores the files in rates/. They are small and all or nothing: one skipped row could misprice every bill. */
@Component
record RateLoader(Database database, SpotStore spot, EnteredRates entered) implements Loader {
    private static final Table FUEL_PRICES =
            new Table("fuel_price", "file_id, line, from_month, to_month, crude, lng, coal");
    private static final Table FUEL_UNITS =
            new Table("fuel_unit", "file_id, line, scheme, billing_month, yen_per_kwh, block_yen");
    private static final Table MONTHLY =
            new Table("monthly_rate", "file_id, line, from_month, to_month, yen_per_kwh, subject");
    private static final Table READING_DATES =
            new Table("scheduled_reading", "file_id, line, area, district, billing_month, reading_date");

    @Override
    public Set<InputKind> kinds() {
        return Arrays.stream(InputKind.values())
                .filter(kind -> kind.setsPrices() && kind != InputKind.TARIFF)
                .collect(Collectors.toSet());
    }

    @Override
    public void admit(Arrival arrival) {
        entered.guard(arrival, () -> store(arrival));
    }

    private void store(Arrival arrival) {
        ColumnNames columns = arrival.folder().columns();
        Path file = arrival.path();
        InputKind kind = arrival.file().kind();
        switch (kind) {
            case SPOT -> mergeSpotPrices(arrival);
            case HOLIDAYS -> replaceYears(RateFiles.holidays(file, columns, arrival::warn));
            case FUEL_PRICES ->
                replace(
                        arrival,
                        FUEL_PRICES,
                        RateFiles.fuelPrices(file, columns, arrival::warn),
                        row -> Stream.of(row.from(), row.to(), row.crude(), row.lng(), row.coal()));
            case FUEL_UNITS ->
                replace(
                        arrival,
                        FUEL_UNITS,
                        RateFiles.fuelUnits(file, columns, arrival::warn),
                        row -> Stream.of(row.schemeId(), row.month(), row.yenPerKwh(), row.blockYen()));
            case READING_DATES ->
                replace(
                        arrival,
                        READING_DATES,
                        RateFiles.readingDates(file, columns, arrival::warn),
                        row -> Stream.of(row.area(), row.district(), row.month(), row.readingDate()));
            default ->
                replace(
                        arrival,
                        MONTHLY,
                        kind.monthlyFile().read(file, columns, arrival::warn),
                        row -> Stream.of(
                                row.rate().from(), row.rate().to(), row.rate().yenPerKwh(), row.subject()));
        }
    }

    /** The cells are those after the file and the line. */
    private <T> void replace(Arrival arrival, Table table, List<Numbered<T>> rows, Function<T, Stream<?>> cells) {
        int before = database.update(
                "delete from " + table.name() + " where file_id in (select file_id from input_file where path = ?)",
                arrival.file().name());
        database.insert(
                table,
                rows,
                row -> Values.of(Stream.concat(Stream.of(arrival.fileId(), row.line()), cells.apply(row.value()))
                        .toArray()));
        if (rows.size() < before) {
            arrival.warn(Fault.at(Fault.WHOLE_FILE, "intake.fewer_rates", rows.size(), before));
        }
    }

    private void mergeSpotPrices(Arrival arrival) {
        Set<String> changed = new TreeSet<>();
        SpotFile.read(arrival.path(), arrival::warn)
                .forEach((area, prices) -> spot.merge(area, prices).forEach(month -> changed.add(month.toString())));
        if (!changed.isEmpty()) {
            arrival.warn(Fault.at(Fault.WHOLE_FILE, "intake.spot_prices_changed", String.join(", ", changed)));
        }
    }

    private void replaceYears(List<LocalDate> holidays) {
        database.updateEach(
                "delete from holiday where extract(year from holiday) = ?",
                holidays.stream().map(LocalDate::getYear).distinct().toList(),
                Values::of);
        database.insert(new Table("holiday", "holiday"), Set.copyOf(holidays), Values::of);
    }
}
