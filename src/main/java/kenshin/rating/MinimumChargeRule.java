package kenshin.rating;

import kenshin.core.Yen;
import kenshin.rating.Line.Kind;
import kenshin.tariff.MinimumCharge;

/** The minimum charge (最低料金) and the kWh that it covers, each times the share. It is never halved (Kansai terms, 25). */
final class MinimumChargeRule {
    private MinimumChargeRule() {}

    static void apply(PieceDraft piece) {
        if (piece.version.standing() instanceof MinimumCharge minimum) {
            String covered = Long.toString(piece.share.ofKwh(minimum.kwh()));
            Yen amount = piece.share.ofAmount(minimum.amount());
            piece.widths.add(minimum.kwh());
            piece.add(new Line(Kind.MINIMUM_CHARGE, piece.index, covered, 1, minimum.amount(), amount));
        }
    }
}
