package kenshin.intake;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kenshin.core.Coded;
import kenshin.core.MeterIndexes;
import kenshin.rating.Estimate;
import kenshin.rating.Reading;
import kenshin.store.Row;
import kenshin.store.Table;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A row of the reading table.
 *
 * @param revision of the grid operator's file; empty for any other source
 */
public record StoredReading(
        long id,
        long line,
        Reading reading,
        String revision,
        @API(status = API.Status.INTERNAL) @Nullable MeterIndexes indexes) {
    static final Table TABLE = new Table(
            "reading",
            "reading_id, line, supply_point, period_start, reading_date, watt_hours, billing_month, filed_month, revision, estimate, meter_indexes");

    private static final int WATT_HOUR_DIGITS = 3;

    public StoredReading(long id, long line, Reading reading, String revision) {
        this(id, line, reading, revision, null);
    }

    public static StoredReading of(Row row) {
        String indexes = row.textOrNull("meter_indexes");
        Long wattHours = row.numberOrNull("watt_hours");
        Reading reading = new Reading(
                row.supplyPoint(),
                row.period(),
                wattHours == null ? null : kwhOf(wattHours),
                row.monthOrNull("billing_month"),
                estimateOf(row.textOrNull("estimate")));
        return new StoredReading(
                row.number("reading_id"),
                row.number("line"),
                reading,
                Objects.toString(row.textOrNull("revision"), ""),
                indexes == null ? null : MeterIndexes.unpack(indexes));
    }

    /** The month under which it is counted until a bill settles its 月分. */
    public YearMonth filedMonth() {
        YearMonth given = reading.billingMonth();
        return given == null ? YearMonth.from(reading.period().readingDate()) : given;
    }

    /** Its file and line, given each file's path by id. */
    public String placeAmong(Map<Integer, String> paths) {
        return paths.get(RowIds.fileOf(id)) + (line == 0 ? "" : ":" + line);
    }

    /** One source may state the month that another leaves to be understood. */
    boolean saysTheSameAs(StoredReading other) {
        return reading.period().equals(other.reading.period())
                && Objects.equals(wattHours(), other.wattHours())
                && filedMonth().equals(other.filedMonth())
                && Objects.equals(reading.estimate(), other.reading.estimate());
    }

    /** The grid operator's revisions count in their own order, whichever arrives first. */
    boolean isOutdatedBy(StoredReading other) {
        return !revision.isEmpty() && revision.compareTo(other.revision) < 0;
    }

    Values columns() {
        Estimate estimate = reading.estimate();
        return Values.of(
                id,
                line,
                reading.supplyPoint(),
                reading.period().start(),
                reading.period().readingDate(),
                wattHours(),
                reading.billingMonth(),
                filedMonth(),
                revision.isEmpty() ? null : revision,
                estimate == null
                        ? null
                        : estimate.basis().code() + " " + estimate.basisKwh() + " " + estimate.basisDays() + " "
                                + estimate.agreedOn(),
                indexes == null ? null : indexes.pack());
    }

    private @Nullable Long wattHours() {
        BigDecimal kwh = reading.kwh();
        return kwh == null ? null : kwh.movePointRight(WATT_HOUR_DIGITS).longValueExact();
    }

    private static BigDecimal kwhOf(long wattHours) {
        return wattHours % 1000 == 0
                ? BigDecimal.valueOf(wattHours / 1000)
                : BigDecimal.valueOf(wattHours, WATT_HOUR_DIGITS).stripTrailingZeros();
    }

    private static @Nullable Estimate estimateOf(@Nullable String stored) {
        if (stored == null) {
            return null;
        }
        List<String> parts = List.of(stored.split(" ", -1));
        return new Estimate(
                Coded.of(Estimate.Basis.class, parts.get(0)),
                Long.parseLong(parts.get(1)),
                Integer.parseInt(parts.get(2)),
                LocalDate.parse(parts.get(3)));
    }
}
