package kenshin.formats.jepx;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kenshin.core.Area;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import kenshin.core.HalfHours;
import kenshin.core.Message;
import kenshin.core.UsagePeriod;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.Layout;
import kenshin.formats.table.Quantity;
import kenshin.formats.table.Row;
import kenshin.formats.table.Table;
import org.apiguardian.api.API;

/** The exchange's spot summary (スポット市場取引結果), in its present layout or the older one. */
public final class SpotFile {
    private static final int MAX_YEARS = 5;
    private static final int MAX_ROWS = MAX_YEARS * 366 * HalfHours.PER_DAY;
    private static final String[] PRICES =
            Arrays.stream(Area.values()).map(ColumnNames::priceIn).toArray(String[]::new);
    private static final Layout LAYOUT = Layout.of(
                    Stream.concat(Stream.of("date", "slot"), Stream.of(PRICES)).toList(), PRICES)
            .needingAnyOf(PRICES);

    /** Each half hour's prices by area, keyed by the count of half hours since 1970. */
    private final TreeMap<Long, PriceRow> halfHours = new TreeMap<>();

    private SpotFile() {}

    /** Sen per kWh from the file's first day to its last, for each area that has a price. All or nothing. */
    public static Map<Area, HalfHours> read(Path file) {
        return read(file, warning -> {});
    }

    @API(status = INTERNAL)
    public static Map<Area, HalfHours> read(Path file, Consumer<Fault> warnings) {
        SpotFile spot = new SpotFile();
        try (Table table = Table.open(file, ColumnNames.STANDARD.ignoringAllOthers(), LAYOUT)
                .warnTo(warnings)) {
            table.readWhole(MAX_ROWS, spot::add);
        }
        return spot.byArea();
    }

    private void add(Row row) {
        long key = row.date("date").toEpochDay() * HalfHours.PER_DAY + row.slot("slot") - 1;
        List<Integer> sen = Stream.of(PRICES)
                .map(column -> row.has(column)
                        ? row.number(column, Quantity.YEN_PER_KWH)
                                .movePointRight(2)
                                .intValueExact()
                        : HalfHours.MISSING)
                .toList();
        PriceRow earlier = halfHours.putIfAbsent(key, new PriceRow(row.line(), sen));
        if (earlier != null && !earlier.sen().equals(sen)) {
            throw row.reject(Message.of("record.clash", earlier.line()));
        }
    }

    private Map<Area, HalfHours> byArea() {
        if (halfHours.isEmpty()) {
            throw BadFileException.at(Fault.WHOLE_FILE, "record.no_prices");
        }
        LocalDate first = LocalDate.ofEpochDay(Math.floorDiv(halfHours.firstKey(), HalfHours.PER_DAY));
        LocalDate last = LocalDate.ofEpochDay(Math.floorDiv(halfHours.lastKey(), HalfHours.PER_DAY));
        if (!last.isBefore(first.plusYears(MAX_YEARS))) {
            throw BadFileException.at(Fault.WHOLE_FILE, "record.spot_span", first, last, MAX_YEARS);
        }
        long origin = first.toEpochDay() * HalfHours.PER_DAY;
        Map<Area, HalfHours> byArea = new EnumMap<>(Area.class);
        for (Area area : Area.values()) {
            int[] values = HalfHours.blank(new UsagePeriod(first, last.plusDays(1)).days());
            int column = List.of(PRICES).indexOf(ColumnNames.priceIn(area));
            halfHours.forEach(
                    (key, prices) -> values[(int) (key - origin)] = prices.sen().get(column));
            if (Arrays.stream(values).anyMatch(value -> value != HalfHours.MISSING)) {
                byArea.put(area, HalfHours.of(first, values));
            }
        }
        return Collections.unmodifiableMap(byArea);
    }

    private record PriceRow(long line, List<Integer> sen) {}
}
