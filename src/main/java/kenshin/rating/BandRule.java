package kenshin.rating;

import static java.util.Objects.requireNonNull;
import static kenshin.rating.Figures.plain;
import static kenshin.rating.Figures.price;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kenshin.core.Message;
import kenshin.rating.Line.Kind;
import kenshin.tariff.PlanVersion.Tier;
import kenshin.tariff.TimeBand;
import kenshin.tariff.TimeBands;

/**
 * The energy charge by time band (時間帯別料金). Each band is rounded to 1 kWh and their sum is the usage (our own rule),
 * unless the last takes what the others leave of the reading (recalled). A band's tiers count its kWh alone (published).
 */
final class BandRule {
    private BandRule() {}

    /** The usage that is billed, where {@code read} is the piece's share of the rounded reading. */
    static long kwh(TimeBands bands, long[] wattHours, long read) {
        int last = wattHours.length - 1;
        long others =
                Arrays.stream(wattHours, 0, last).map(PeriodUsage::wholeKwh).sum();
        return bands.bands().get(last).remainder()
                ? Math.max(read, others)
                : others + PeriodUsage.wholeKwh(wattHours[last]);
    }

    static void apply(PieceDraft piece) {
        long left = piece.kwh;
        for (int number = 0; number < piece.wattHoursByBand.length; number++) {
            long wattHours = piece.wattHoursByBand[number];
            TimeBand band = requireNonNull(piece.version.bands()).bands().get(number);
            long kwh = band.remainder() ? left : PeriodUsage.wholeKwh(wattHours);
            if (!band.tiers().isEmpty() || band.remainder()) {
                Message usage = band.remainder()
                        ? Message.of("rating.work.band_remainder", band.name(), piece.kwh, piece.kwh - left, kwh)
                        : Message.of("rating.work.band_usage", band.name(), plain(PeriodUsage.toKwh(wattHours)), kwh);
                addTiers(piece, band, kwh, wattHours, usage);
            } else if (wattHours > 0) {
                piece.bandWattHours.add(wattHours);
                piece.add(Line.perKwh(Kind.BAND, piece.index, band.name(), kwh, band.price()));
            }
            left -= kwh;
        }
    }

    static Message working(Line line, Piece piece, List<Line> before) {
        long number = before.stream().filter(other -> other.kind() == Kind.BAND).count();
        String measured = plain(PeriodUsage.toKwh(piece.bandWattHours().get((int) number)));
        String unit = price(requireNonNull(line.unitPrice()));
        return Message.of("rating.work.band", line.detail(), measured, line.quantity(), unit, line.amount());
    }

    private static void addTiers(PieceDraft piece, TimeBand band, long kwh, long wattHours, Message usage) {
        List<Tier> tiers = band.tiers().isEmpty() ? List.of(new Tier("", null, band.price())) : band.tiers();
        List<Long> widths = TierRule.widths(tiers, 0);
        long[] filled = TierRule.fill(kwh, widths, piece.share);
        List<Message> steps = new ArrayList<>(List.of(usage));
        if (!widths.isEmpty()) {
            steps.add(TierRule.working(widths, piece.share));
        }
        for (int index = 0; index < tiers.size(); index++) {
            Tier tier = tiers.get(index);
            if (filled[index] > 0) {
                String name = (band.name() + " " + tier.name()).strip();
                Line line = Line.perKwh(Kind.BAND, piece.index, name, filled[index], tier.price());
                boolean numbered = tier.name().isEmpty() && tiers.size() > 1;
                steps.add(
                        numbered
                                ? Message.of("rating.work.band_tier", name, index + 1, line.formula(), line.amount())
                                : line.product("named"));
                piece.bandWattHours.add(wattHours);
                piece.add(line.explained(
                        numbered ? Message.of("rating.line.band_tier", name, index + 1) : line.label(), steps));
                steps.clear();
            }
        }
    }
}
