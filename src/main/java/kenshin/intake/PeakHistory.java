package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kenshin.core.HalfHours;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.formats.csv.PastPeriod;
import kenshin.intake.HalfHourStore.Block;
import kenshin.rating.Peak;
import kenshin.rating.Reading;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/**
 * The peak demand of a supply point's earlier periods, and the one source of it. It is worked out from the half hours as
 * they stand and is never stored, so that a correction reaches every later bill at once.
 */
@API(status = INTERNAL)
@Component
public record PeakHistory(Database database, HalfHourStore halfHours, UsageHistory history) {
    /** A year of half hours is 70 kB for each supply point. */
    private static final int POINTS_AT_ONCE = 50;

    /** A billing month may be a month off its period, at either end. */
    private static final int MONTHS_READ = Peak.MONTHS_CARRIED + 3;

    /** One for each of a supply point's readings that has any half hours, and each past period that states its peak. */
    public static List<Peak> of(LookupData.Usage usage) {
        List<Peak> peaks = new ArrayList<>();
        for (Reading reading : usage.readings()) {
            HalfHours wattHours = HalfHourStore.over(reading.period(), usage.halfHours());
            if (wattHours != null) {
                peaks.add(Peak.of(reading, wattHours));
            }
        }
        for (PastPeriod past : usage.history()) {
            if (past.peakKw() != null) {
                peaks.add(new Peak(past.month(), past.period(), past.peakKw(), false));
            }
        }
        return peaks;
    }

    /** Every peak that can bear on a bill for some of those days, from files up to the given one. */
    public Map<SupplyPoint, List<Peak>> bearingOn(List<SupplyPoint> supplyPoints, UsagePeriod days, int lastFileId) {
        UsagePeriod span = new UsagePeriod(days.start().minusMonths(MONTHS_READ), days.readingDate());
        Map<SupplyPoint, List<Peak>> peaks = new HashMap<>();
        for (int from = 0; from < supplyPoints.size(); from += POINTS_AT_ONCE) {
            List<SupplyPoint> some = supplyPoints.subList(from, Math.min(supplyPoints.size(), from + POINTS_AT_ONCE));
            Map<SupplyPoint, List<Block>> blocks = halfHours.blocks(some, span, lastFileId);
            Map<SupplyPoint, Map<LocalDate, Reading>> readings = readings(some, span, lastFileId);
            Map<SupplyPoint, List<PastPeriod>> past = history.at(some);
            some.forEach(point -> peaks.put(
                    point,
                    of(new LookupData.Usage(
                            List.copyOf(readings.getOrDefault(point, Map.of()).values()),
                            blocks.getOrDefault(point, List.of()),
                            past.getOrDefault(point, List.of())))));
        }
        return peaks;
    }

    /** A correction that waits for a rebill stands in for the reading that was billed. */
    private Map<SupplyPoint, Map<LocalDate, Reading>> readings(
            List<SupplyPoint> points, UsagePeriod span, int lastFileId) {
        Map<SupplyPoint, Map<LocalDate, Reading>> readings = new HashMap<>();
        database.forEach(
                "select r.* from " + Database.WANTED
                        + " left join reading r on r.supply_point = wanted.id and r.period_start >= ?"
                        + " left join retired_reading t on t.reading_id = r.reading_id"
                        + " where r.reading_date <= ? and r.reading_id < ? and (t.reading_id is null or t.outcome = 'joined') order by r.reading_id",
                row -> readings.computeIfAbsent(row.supplyPoint(), point -> new TreeMap<>())
                        .put(row.date("period_start"), StoredReading.of(row).reading()),
                points,
                span.start(),
                span.readingDate(),
                RowIds.of(lastFileId + 1, 0));
        return readings;
    }
}
