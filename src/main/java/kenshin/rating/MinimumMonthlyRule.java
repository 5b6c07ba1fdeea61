package kenshin.rating;

import java.util.List;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.rating.Line.Kind;

/** The top-up of basic, energy and fuel to the monthly minimum (最低月額料金) times the share. Our own rule. */
final class MinimumMonthlyRule {
    private MinimumMonthlyRule() {}

    static void apply(PieceDraft piece) {
        Yen minimum = piece.version.minimumMonthly();
        if (minimum.isPositive()) {
            Yen reached = piece.sum(Column.BASIC, Column.ENERGY, Column.FUEL);
            Yen shortfall = piece.share.ofAmount(minimum.toDecimal()).minus(reached);
            if (shortfall.isPositive()) {
                piece.add(Line.lump(Kind.MINIMUM_TOP_UP, piece.index, minimum.toString(), shortfall));
            }
        }
    }

    static Message working(Line line, Piece piece, List<Line> before) {
        Yen reached = Line.sum(before, Column.BASIC, Column.ENERGY, Column.FUEL);
        return Message.of(
                "rating.work.minimum_top_up", line.detail() + piece.share().times(), reached, line.amount());
    }
}
