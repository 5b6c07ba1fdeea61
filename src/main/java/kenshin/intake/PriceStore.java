package kenshin.intake;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import kenshin.core.Message;
import kenshin.formats.csv.MonthlyFile;
import kenshin.formats.yaml.TariffFile;
import kenshin.store.Database;
import kenshin.store.Notice;
import kenshin.store.Row;
import kenshin.store.Run;
import kenshin.tariff.FuelPrices;
import kenshin.tariff.MonthlyRate;
import kenshin.tariff.PriceBook;
import kenshin.tariff.PriceChecks;
import kenshin.tariff.PriceWarning;
import kenshin.tariff.PublishedFuelUnit;
import kenshin.tariff.Retailer;
import kenshin.tariff.Tariffs;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The stored tariffs and rates. Each call reads them as they stand. */
@Component
public final class PriceStore {
    /** In the order in which rows count: the files' as they came, and then those that a clerk has entered. */
    static final String WITH_FILE = "select r.*, f.path, f.kind from %s r join input_file f on f.file_id = r.file_id"
            + " order by case when f.path like '" + HandEntries.FOLDER + "%%' then 1 else 0 end, r.file_id, r.line";

    private final Database database;
    private final SpotStore spot;
    private final Map<Integer, Retailer> parsed = new ConcurrentHashMap<>();

    PriceStore(Database database, SpotStore spot) {
        this.database = database;
        this.spot = spot;
    }

    public PriceBook book() {
        return book(rateTables());
    }

    /** As it would be with these typed rows of a rates table. */
    @API(status = API.Status.INTERNAL)
    public PriceBook bookWith(Run run, InputKind kind, List<Map<String, String>> rows) {
        return TypedTable.read(run, 0, kind, rows, arrival -> {
            RateTables tables = rateTables();
            tables.read(arrival.file(), arrival.folder().columns());
            return book(tables);
        });
    }

    /** As it would be without that entered rate. */
    @API(status = API.Status.INTERNAL)
    public PriceBook bookWithout(EnteredRates.Figure entered) {
        return book(
                rateTables(row -> entered.fileId() != row.integer("file_id") || entered.line() != row.number("line")));
    }

    public Tariffs tariffs() {
        return Tariffs.of(tariffIds().values().stream().map(this::retailerAt).toList());
    }

    /** For each retailer, the id of the tariff in force. */
    public Map<String, Integer> tariffIds() {
        return database
                .list(
                        "select retailer, max(file_id) as id from tariff group by retailer",
                        row -> Map.entry(row.text("retailer"), row.integer("id")))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public int tariffIdOf(String retailerId) {
        return (int) database.number("select max(file_id) from tariff where retailer = ?", retailerId);
    }

    /** A retailer as one tariff file described it, whatever has been imported since. */
    public Retailer retailerAt(int tariffId) {
        return parsed.computeIfAbsent(
                tariffId,
                id -> database.find(
                                "select yaml from tariff where file_id = ?",
                                row -> TariffFile.parse(row.text("yaml")).retailer(),
                                id)
                        .orElseThrow());
    }

    /**
     * The refused file that keeps each retailer's bills on hold. The stored prices may be the very ones that the file
     * was to replace, so billing on them would be a guess.
     */
    public Map<String, String> refusedFilesByRetailer() {
        Map<String, String> refused = new ConcurrentHashMap<>();
        Set<String> retailers = tariffIds().keySet();
        database.forEach(
                """
                select f.path, f.kind, (select max(t.retailer) from tariff t join input_file e on e.file_id = t.file_id
                    where e.path = f.path) as retailer,
                    (select a.message from file_fault a where a.file_id = f.file_id and a.fault_no = 0) as fault
                from input_file f where f.status in ('refused', 'loading') order by f.path desc""",
                row -> retailers.stream()
                        .filter(id -> concerns(row, id))
                        .forEach(id -> refused.put(id, row.text("path"))));
        return refused;
    }

    /** Rates that jump or disagree, and those that are missing for a month, with their files and lines. */
    public List<Notice> warnings(YearMonth comingMonth) {
        RateTables tables = rateTables();
        return PriceChecks.warnings(book(tables), comingMonth).stream()
                .map((PriceWarning warning) ->
                        new Notice(Notice.Level.WARNING, tables.placeOf(warning), warning.message()))
                .toList();
    }

    private static boolean concerns(Row refused, String retailerId) {
        InputKind kind = refused.code("kind", InputKind.class);
        if (kind != InputKind.TARIFF) {
            // A spot price that is missing holds its bills by itself.
            return kind.setsPrices() && kind != InputKind.SPOT;
        }
        String before = Optional.ofNullable(refused.textOrNull("fault"))
                .flatMap(fault -> PriceContest.retailerIn(Message.unpack(fault)))
                .orElse(refused.textOrNull("retailer"));
        return before == null ? refused.text("path").contains(retailerId) : before.equals(retailerId);
    }

    private PriceBook book(RateTables tables) {
        return new PriceBook(
                tariffs(),
                tables.with(database.list("select holiday from holiday", row -> row.date("holiday")), spot.snapshot()));
    }

    private RateTables rateTables() {
        return rateTables(row -> true);
    }

    private void forEachRate(String table, Predicate<Row> which, Consumer<Row> action) {
        database.forEach(
                WITH_FILE.formatted(table),
                row -> Optional.of(row).filter(which).ifPresent(action));
    }

    private RateTables rateTables(Predicate<Row> which) {
        RateTables tables = new RateTables();
        forEachRate(
                "fuel_price",
                which,
                row -> tables.add(
                        placeOf(row),
                        new FuelPrices(
                                row.month("from_month"),
                                row.month("to_month"),
                                row.decimal("crude"),
                                row.decimal("lng"),
                                row.decimal("coal"))));
        forEachRate(
                "fuel_unit",
                which,
                row -> tables.add(
                        placeOf(row),
                        new PublishedFuelUnit(
                                row.text("scheme"),
                                row.month("billing_month"),
                                row.decimal("yen_per_kwh"),
                                row.textOrNull("block_yen") == null ? null : row.decimal("block_yen"))));
        forEachRate(
                "monthly_rate",
                which,
                row -> tables.add(
                        placeOf(row),
                        row.code("kind", InputKind.class).monthlyFile(),
                        new MonthlyFile.Figure(
                                row.text("subject"),
                                new MonthlyRate(
                                        row.month("from_month"), row.month("to_month"), row.decimal("yen_per_kwh")))));
        forEachRate("scheduled_reading", which, row -> tables.add(placeOf(row), ReadingDistricts.entryOf(row)));
        return tables;
    }

    private static String placeOf(Row row) {
        return row.text("path") + ":" + row.number("line");
    }
}
