package kenshin.rating;

import static kenshin.rating.Figures.plain;

import java.time.LocalDate;
import java.util.List;
import kenshin.core.Message;
import kenshin.core.UsagePeriod;
import kenshin.rating.Line.Kind;
import kenshin.tariff.Clause;

/**
 * The energy charge by season (季節別料金, as on 低圧電力). Each season but the last has the sum of its half hours or,
 * without them, its days' share of the usage. The last has the rest. This is recalled practice.
 */
final class SeasonRule {
    private SeasonRule() {}

    static void apply(PieceDraft piece) {
        List<Clause.Season> seasons = piece.version.all(Clause.Season.class);
        UsagePeriod period = piece.offer.period();
        long left = piece.kwh;
        for (int index = 0; index < seasons.size(); index++) {
            Clause.Season season = seasons.get(index);
            List<LocalDate> days = period.start()
                    .datesUntil(period.readingDate())
                    .filter(day -> season.months().contains(day.getMonth()))
                    .toList();
            long kwh;
            Message usage;
            if (index == seasons.size() - 1) {
                kwh = left;
                usage = Message.of("rating.work.season_rest", season.name(), kwh);
            } else if (days.size() == period.days()) {
                kwh = left;
                usage = Message.of("rating.work.season_whole", season.name(), kwh);
            } else if (piece.bill.usage.hasHalfHours()) {
                long wattHours =
                        days.stream().mapToLong(piece.bill.usage::wattHoursOn).sum();
                kwh = Math.min(left, PeriodUsage.wholeKwh(wattHours));
                usage = Message.of(
                        "rating.work.season_half_hours", season.name(), plain(PeriodUsage.toKwh(wattHours)), kwh);
            } else {
                kwh = Math.min(left, new Share(days.size(), period.days()).ofKwh(piece.kwh));
                usage = Message.of(
                        "rating.work.season_days", season.name(), piece.kwh, days.size(), period.days(), kwh);
            }
            if (kwh > 0) {
                Line line = Line.perKwh(Kind.ENERGY, piece.index, season.name(), kwh, season.price());
                piece.add(line.explained(
                        Message.of("rating.line.band", season.name()), List.of(usage, line.product("named"))));
            }
            left -= kwh;
        }
    }
}
