package kenshin.intake;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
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
final class RateLoader implements Loader {
    private static final Table FUEL_PRICES =
            new Table("fuel_price", "file_id, line, from_month, to_month, crude, lng, coal");
    private static final Table FUEL_UNITS = new Table("fuel_unit", "file_id, line, scheme, billing_month, yen_per_kwh");
    private static final Table MONTHLY = new Table("monthly_rate", "file_id, line, from_month, to_month, yen_per_kwh");

    private final Database database;
    private final SpotStore spot;

    RateLoader(Database database, SpotStore spot) {
        this.database = database;
        this.spot = spot;
    }

    @Override
    public Set<InputKind> kinds() {
        return Set.of(
                InputKind.FUEL_PRICES,
                InputKind.FUEL_UNITS,
                InputKind.LEVY,
                InputKind.SUBSIDY,
                InputKind.HOLIDAYS,
                InputKind.SPOT);
    }

    @Override
    public void admit(Arrival arrival) {
        ColumnNames columns = arrival.folder().columns();
        int id = arrival.fileId();
        switch (arrival.file().kind()) {
            case SPOT -> mergeSpotPrices(arrival);
            case HOLIDAYS -> replaceYears(RateFiles.holidays(arrival.path(), columns, arrival::warn));
            case FUEL_PRICES ->
                replace(
                        arrival,
                        FUEL_PRICES,
                        RateFiles.fuelPrices(arrival.path(), columns, arrival::warn),
                        row -> Values.of(
                                id,
                                row.line(),
                                row.value().from(),
                                row.value().to(),
                                row.value().crude(),
                                row.value().lng(),
                                row.value().coal()));
            case FUEL_UNITS ->
                replace(
                        arrival,
                        FUEL_UNITS,
                        RateFiles.fuelUnits(arrival.path(), columns, arrival::warn),
                        row -> Values.of(
                                id,
                                row.line(),
                                row.value().schemeId(),
                                row.value().month(),
                                row.value().yenPerKwh()));
            default ->
                replace(
                        arrival,
                        MONTHLY,
                        RateFiles.levy(arrival.path(), columns, arrival::warn),
                        row -> Values.of(
                                id,
                                row.line(),
                                row.value().from(),
                                row.value().to(),
                                row.value().yenPerKwh()));
        }
    }

    private <T> void replace(
            Arrival arrival, Table table, List<Numbered<T>> rows, Function<Numbered<T>, Values> columns) {
        int before = database.update(
                "delete from " + table.name() + " where file_id in (select file_id from input_file where path = ?)",
                arrival.file().name());
        database.insert(table, rows, columns);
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
