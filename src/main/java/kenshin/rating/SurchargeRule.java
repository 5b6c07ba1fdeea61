package kenshin.rating;

import kenshin.rating.Line.Kind;
import kenshin.tariff.PlanVersion;

/** A further price on every kWh, such as 環境価値料金 (Kyushu terms). */
final class SurchargeRule {
    private SurchargeRule() {}

    static void apply(PieceDraft piece) {
        for (PlanVersion.Surcharge each : piece.version.surcharges()) {
            piece.add(Line.perKwh(Kind.SURCHARGE, piece.index, each.name(), piece.kwh, each.price()));
        }
    }
}
