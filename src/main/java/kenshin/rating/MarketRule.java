package kenshin.rating;

import static java.util.Objects.requireNonNull;
import static kenshin.rating.Figures.plain;

import java.math.BigDecimal;
import kenshin.core.Area;
import kenshin.core.Message;
import kenshin.core.Rounding;
import kenshin.core.Yen;
import kenshin.rating.Line.Kind;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.SpotPrices;

/** The market-linked charge (市場連動従量料金; Kyushu terms): each half hour at its area price, with losses and tax. */
final class MarketRule {
    private MarketRule() {}

    static void apply(PieceDraft piece) {
        PlanVersion.Market terms = piece.version.market();
        if (terms != null) {
            Area area = piece.offer.plan().area();
            SpotPrices spot = piece.bill.rates.book.rates().spot();
            BigDecimal sum = piece.bill.usage.atAreaPrices(piece.offer.period(), area, spot);
            piece.market = new Piece.MarketCost(area, sum, terms.lossRate(), terms.taxFactor());
            BigDecimal delivered = BigDecimal.ONE.subtract(terms.lossRate());
            Yen amount = Yen.of(Rounding.CUT.divide(sum.multiply(terms.taxFactor()), delivered, 2));
            piece.add(new Line(Kind.MARKET, piece.index, "", piece.kwh, null, amount));
        }
    }

    static Message working(Line line, Piece piece) {
        Piece.MarketCost cost = requireNonNull(piece.market());
        String sum = plain(cost.atAreaPrices());
        return Message.of("rating.work.market", sum, cost.taxFactor(), cost.lossRate(), line.amount());
    }
}
