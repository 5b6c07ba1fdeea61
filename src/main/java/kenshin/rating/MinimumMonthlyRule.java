package kenshin.rating;

import java.util.List;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.rating.Line.Kind;
import kenshin.tariff.Clause;

/**
 * The top-up of basic, energy and fuel to the monthly minimum (最低月額料金) times the share. It is our own rule. Counting
 * the subsidy first is inferred from the incumbents' netting it into the fuel unit.
 */
final class MinimumMonthlyRule {
    private MinimumMonthlyRule() {}

    static void apply(PieceDraft piece) {
        Yen minimum = piece.version.minimumMonthly();
        if (minimum.isPositive()) {
            Yen reached = piece.sum(Column.BASIC, Column.ENERGY, Column.FUEL);
            Yen subsidy = piece.version.has(Clause.Flag.MINIMUM_AFTER_SUBSIDY) ? SubsidyRule.of(piece) : Yen.ZERO;
            Yen shortfall = piece.share.ofAmount(minimum.toDecimal()).minus(reached.plus(subsidy));
            Line line = Line.lump(Kind.MINIMUM_TOP_UP, piece.index, minimum.toString(), shortfall);
            if (!subsidy.isZero()) {
                String due = minimum + piece.share.times();
                line = line.explained(
                        line.label(),
                        List.of(Message.of(
                                "rating.work.minimum_after_subsidy", due, reached, subsidy.negate(), shortfall)));
            }
            if (shortfall.isPositive()) {
                piece.add(line);
            }
        }
    }

    static Message working(Line line, Piece piece, List<Line> before) {
        Yen reached = Line.sum(before, Column.BASIC, Column.ENERGY, Column.FUEL);
        return Message.of(
                "rating.work.minimum_top_up", line.detail() + piece.share().times(), reached, line.amount());
    }
}
