package kenshin.rating;

import java.math.BigDecimal;
import java.util.List;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.rating.Line.Kind;

/** A percentage off the basic and energy charges (割引). That it leaves fuel out is our own rule. */
final class PercentDiscountRule {
    private PercentDiscountRule() {}

    static void apply(PieceDraft piece) {
        BigDecimal percent = piece.version.discountPercent();
        if (percent.signum() > 0) {
            Yen base = piece.sum(Column.BASIC, Column.ENERGY);
            Yen discount = Yen.cut(base.toDecimal().multiply(percent).movePointLeft(2));
            piece.add(Line.lump(Kind.PERCENT_DISCOUNT, piece.index, percent.toPlainString(), discount.negate()));
        }
    }

    static Message working(Line line, List<Line> before) {
        Yen base = Line.sum(before, Column.BASIC, Column.ENERGY);
        return Message.of("rating.work.percent_discount", base, line.detail(), line.amount());
    }
}
