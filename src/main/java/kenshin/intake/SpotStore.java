package kenshin.intake;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import kenshin.core.Area;
import kenshin.core.HalfHours;
import kenshin.core.UsagePeriod;
import kenshin.store.Database;
import kenshin.tariff.SpotPrices;
import org.springframework.stereotype.Component;

/** Spot prices, packed into one row for each area and month. */
@Component
public final class SpotStore {
    private final Database database;

    SpotStore(Database database) {
        this.database = database;
    }

    /** Every month that is stored, in order. */
    public List<HalfHours> months(Area area) {
        return database.list(
                "select * from spot_month where area = ? order by first_day",
                row -> HalfHours.unpack(row.date("first_day"), row.bytes("sen_per_kwh")),
                area);
    }

    /** Reads an area's prices when they are first asked for, and keeps them: a year is 70 kB. */
    SpotPrices snapshot() {
        Map<Area, List<HalfHours>> loaded = new ConcurrentHashMap<>();
        return (area, period) -> HalfHours.overlay(period, loaded.computeIfAbsent(area, this::months));
    }

    /** A later download wins where it has a price, and a shorter one takes nothing away. Returns the months in which a price changed. */
    List<YearMonth> merge(Area area, HalfHours prices) {
        List<YearMonth> changed = new ArrayList<>();
        List<HalfHours> stored = months(area);
        List<HalfHours> withNew = new ArrayList<>(stored);
        withNew.add(prices);
        YearMonth last = YearMonth.from(prices.period().lastDay());
        for (YearMonth month = YearMonth.from(prices.period().start());
                !month.isAfter(last);
                month = month.plusMonths(1)) {
            UsagePeriod days =
                    new UsagePeriod(month.atDay(1), month.plusMonths(1).atDay(1));
            HalfHours merged = HalfHours.overlay(days, withNew);
            if (!stored.contains(merged)) {
                HalfHours old = HalfHours.overlay(days, stored);
                if (IntStream.range(0, old.size())
                        .anyMatch(slot -> old.get(slot) != HalfHours.MISSING && old.get(slot) != merged.get(slot))) {
                    changed.add(month);
                }
                database.update("delete from spot_month where area = ? and first_day = ?", area, days.start());
                database.update(
                        "insert into spot_month (area, first_day, sen_per_kwh) values (?, ?, ?)",
                        area,
                        days.start(),
                        merged.pack());
            }
        }
        return changed;
    }
}
