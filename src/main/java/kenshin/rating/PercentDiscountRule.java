package kenshin.rating;

import static kenshin.rating.Figures.price;

import java.math.BigDecimal;
import java.util.List;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.rating.Line.Kind;
import kenshin.tariff.Clause;

/** A percentage off the basic and energy charges (割引), up to any cap times the share (published, Chugoku). */
final class PercentDiscountRule {
    private PercentDiscountRule() {}

    static void apply(PieceDraft piece) {
        BigDecimal percent = piece.version.discountPercent();
        if (percent.signum() > 0) {
            Yen base = piece.sum(Column.BASIC, Column.ENERGY);
            Yen discount = Yen.cut(base.toDecimal().multiply(percent).movePointLeft(2));
            BigDecimal max = piece.version
                    .clause(Clause.DiscountCap.class)
                    .map(Clause.DiscountCap::yen)
                    .orElse(null);
            Yen capped = max == null ? discount : discount.min(piece.share.ofAmount(max));
            Line line = Line.lump(Kind.PERCENT_DISCOUNT, piece.index, percent.toPlainString(), capped.negate());
            if (max != null && !capped.equals(discount)) {
                line = line.explained(
                        Message.of("rating.line.percent_discount_capped", percent),
                        List.of(
                                Message.of("rating.work.percent_discount", base, percent, discount.negate()),
                                Message.of(
                                        "rating.work.discount_max", price(max) + piece.share.times(), line.amount())));
            }
            piece.add(line);
        }
    }

    static Message working(Line line, List<Line> before) {
        Yen base = Line.sum(before, Column.BASIC, Column.ENERGY);
        return Message.of("rating.work.percent_discount", base, line.detail(), line.amount());
    }
}
