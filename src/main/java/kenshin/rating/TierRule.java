package kenshin.rating;

import java.util.ArrayList;
import java.util.List;
import kenshin.core.Message;
import kenshin.rating.Line.Kind;
import kenshin.tariff.MinimumCharge;
import kenshin.tariff.PlanVersion.Tier;

/** The energy charge in tiers (段階別料金). Each tier's width is multiplied by the share and rounded on its own. */
final class TierRule {
    private TierRule() {}

    static void apply(PieceDraft piece) {
        long below = piece.version.standing() instanceof MinimumCharge minimum ? minimum.kwh() : 0;
        List<Tier> tiers = piece.version.tiers();
        List<Long> widths = widths(tiers, below);
        piece.widths.addAll(widths);
        long[] kwh = fill(Math.max(0, piece.kwh - piece.share.ofKwh(below)), widths, piece.share);
        for (int index = 0; index < tiers.size(); index++) {
            Tier tier = tiers.get(index);
            if (kwh[index] > 0) {
                boolean numbered = tier.name().isEmpty() && tiers.size() > 1;
                String detail = numbered ? Integer.toString(index + 1) : tier.name();
                piece.add(
                        Line.perKwh(numbered ? Kind.TIER : Kind.ENERGY, piece.index, detail, kwh[index], tier.price()));
            }
        }
    }

    /** For a whole month, of each tier but the last. */
    static List<Long> widths(List<Tier> tiers, long coveredKwh) {
        List<Long> widths = new ArrayList<>();
        long below = coveredKwh;
        for (Tier tier : tiers) {
            if (tier.upToKwh() != null) {
                widths.add(tier.upToKwh() - below);
                below = tier.upToKwh();
            }
        }
        return widths;
    }

    /** The kWh in each width, and then the rest. */
    static long[] fill(long kwh, List<Long> widths, Share share) {
        long[] filled = new long[widths.size() + 1];
        long left = kwh;
        for (int index = 0; index < filled.length; index++) {
            filled[index] = index < widths.size() ? Math.min(left, share.ofKwh(widths.get(index))) : left;
            left -= filled[index];
        }
        return filled;
    }

    static Message working(List<Long> widths, Share share) {
        String whole = Figures.joined(widths.stream(), ", ");
        String prorated = Figures.joined(widths.stream().map(share::ofKwh), ", ");
        return share.isWhole()
                ? Message.of("rating.work.widths", whole)
                : Message.of("rating.work.widths_prorated", whole, share.times(), prorated);
    }
}
