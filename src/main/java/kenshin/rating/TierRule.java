package kenshin.rating;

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
        long left = Math.max(0, piece.kwh - piece.share.ofKwh(below));
        List<Tier> tiers = piece.version.tiers();
        for (int number = 1; number <= tiers.size(); number++) {
            Tier tier = tiers.get(number - 1);
            long inTier = left;
            if (tier.upToKwh() != null) {
                piece.widths.add(tier.upToKwh() - below);
                inTier = Math.min(left, piece.share.ofKwh(tier.upToKwh() - below));
                below = tier.upToKwh();
            }
            if (inTier > 0) {
                boolean numbered = tier.name().isEmpty() && tiers.size() > 1;
                String detail = numbered ? Integer.toString(number) : tier.name();
                piece.add(Line.perKwh(numbered ? Kind.TIER : Kind.ENERGY, piece.index, detail, inTier, tier.price()));
            }
            left -= inTier;
        }
    }

    static Message working(List<Long> widths, Share share) {
        String whole = Figures.joined(widths.stream(), ", ");
        String prorated = Figures.joined(widths.stream().map(share::ofKwh), ", ");
        return share.isWhole()
                ? Message.of("rating.work.widths", whole)
                : Message.of("rating.work.widths_prorated", whole, share.times(), prorated);
    }
}
