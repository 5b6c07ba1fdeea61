package kenshin.rating;

import static java.util.Objects.requireNonNull;
import static kenshin.rating.Figures.plain;
import static kenshin.rating.Figures.price;

import java.util.Arrays;
import java.util.List;
import kenshin.core.Message;
import kenshin.rating.Line.Kind;
import kenshin.tariff.TimeBand;

/** The energy charge by time band (時間帯別料金). Each band is rounded to 1 kWh, and their sum is the usage. Our own rule. */
final class BandRule {
    private BandRule() {}

    static long kwh(long... wattHours) {
        return Arrays.stream(wattHours).map(Usage::wholeKwh).sum();
    }

    static void apply(PieceDraft piece) {
        for (int number = 0; number < piece.wattHoursByBand.length; number++) {
            long wattHours = piece.wattHoursByBand[number];
            TimeBand band = requireNonNull(piece.version.bands()).bands().get(number);
            if (wattHours > 0) {
                piece.bandWattHours.add(wattHours);
                piece.add(Line.perKwh(Kind.BAND, piece.index, band.name(), kwh(wattHours), band.price()));
            }
        }
    }

    static Message working(Line line, Piece piece, List<Line> before) {
        long number = before.stream().filter(other -> other.kind() == Kind.BAND).count();
        String measured = plain(Usage.toKwh(piece.bandWattHours().get((int) number)));
        String unit = price(requireNonNull(line.unitPrice()));
        return Message.of("rating.work.band", line.detail(), measured, line.quantity(), unit, line.amount());
    }
}
