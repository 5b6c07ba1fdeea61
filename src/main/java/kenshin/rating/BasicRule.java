package kenshin.rating;

import static kenshin.rating.Figures.plain;
import static kenshin.rating.Figures.price;

import java.math.BigDecimal;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.rating.Line.Kind;
import kenshin.tariff.BasicCharge;
import kenshin.tariff.ContractSize;
import kenshin.tariff.MinimumCharge;
import kenshin.tariff.StandingCharge;

/** The basic charge (基本料金), which some plans halve at no usage, or the minimum charge (最低料金); times the share. */
final class BasicRule {
    private BasicRule() {}

    static void apply(PieceDraft piece) {
        if (piece.version.standing() instanceof BasicCharge basic) {
            ContractSize size = piece.offer.term().size();
            String detail = size == null ? "" : size.rounded().toString();
            BigDecimal monthly = piece.offer.monthly().amount();
            boolean halved = basic.halfAtZeroUse() && piece.bill.kwh() == 0;
            Yen amount = piece.share.ofAmount(halved ? monthly.multiply(new BigDecimal("0.5")) : monthly);
            piece.add(new Line(halved ? Kind.BASIC_HALVED : Kind.BASIC, piece.index, detail, 1, monthly, amount));
        } else if (piece.version.standing() instanceof MinimumCharge minimum) {
            String covered = Long.toString(piece.share.ofKwh(minimum.kwh()));
            Yen amount = piece.share.ofAmount(minimum.amount());
            piece.widths.add(minimum.kwh());
            piece.add(new Line(Kind.MINIMUM_CHARGE, piece.index, covered, 1, minimum.amount(), amount));
        }
    }

    static Message working(Line line, Piece piece) {
        String factors =
                (line.kind() == Kind.BASIC_HALVED ? " ÷ 2" : "") + piece.share().times();
        String formula = formula(piece.monthly(), factors);
        return Message.of("rating.work." + line.kind().code(), formula, line.amount(), line.detail());
    }

    /** With its equals sign, or nothing for an amount that is simply the tariff's. */
    private static String formula(StandingCharge.Monthly monthly, String factors) {
        if (monthly.unitPrice().signum() == 0) {
            return factors.isEmpty() ? "" : price(monthly.fixed()) + factors + " = ";
        }
        String bySize = price(monthly.unitPrice()) + " × " + plain(monthly.units());
        if (monthly.fixed().signum() == 0) {
            return bySize + factors + " = ";
        }
        String sum = price(monthly.fixed()) + " + " + bySize;
        return (factors.isEmpty() ? sum : "(" + sum + ")" + factors) + " = ";
    }
}
