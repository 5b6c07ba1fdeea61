package kenshin.rating;

import static kenshin.rating.Figures.plain;
import static kenshin.rating.Figures.price;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.rating.Line.Kind;
import kenshin.tariff.Clause;
import kenshin.tariff.MinimumCharge;
import kenshin.tariff.StandingCharge;

/**
 * The basic charge (基本料金): the price for the size, times the power factor's percentage (recalled), the half at no
 * usage, and the share or, for a daily price (published, Octopus), the days. It is cut once.
 */
final class BasicRule {
    private static final int NEUTRAL_POWER_FACTOR = 85;
    private static final BigDecimal POWER_FACTOR_STEP = new BigDecimal("0.05");
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private BasicRule() {}

    static void apply(PieceDraft piece) {
        if (piece.version.standing() instanceof MinimumCharge) {
            return;
        }
        boolean unused = piece.bill.kwh() == 0;
        boolean halved = unused && piece.version.standing().halfAtZeroUse();
        boolean daily = piece.version.has(Clause.Flag.DAILY);
        int powerFactor = unused ? NEUTRAL_POWER_FACTOR : powerFactor(piece);
        BigDecimal factor = BigDecimal.ONE.subtract(
                POWER_FACTOR_STEP.multiply(BigDecimal.valueOf(Integer.signum(powerFactor - NEUTRAL_POWER_FACTOR))));
        BigDecimal price = piece.monthly.amount();
        BigDecimal due = price.multiply(factor).multiply(halved ? HALF : BigDecimal.ONE);
        int days = piece.share.days();
        Yen amount = daily ? Yen.cut(due.multiply(BigDecimal.valueOf(days))) : piece.share.ofAmount(due);
        String size = piece.size == null ? "" : piece.size.toString();
        Line line =
                new Line(halved ? Kind.BASIC_HALVED : Kind.BASIC, piece.index, size, 1, daily ? null : price, amount);

        List<Message> steps = new ArrayList<>(piece.sizeWorking);
        Message label = line.label();
        String factors = "";
        if (powerFactor != NEUTRAL_POWER_FACTOR) {
            steps.add(Message.of("rating.work.power_factor", powerFactor, NEUTRAL_POWER_FACTOR, factor));
            label = Message.of("rating.line.basic_power_factor", size, powerFactor);
            factors = " × " + factor;
        }
        if (daily) {
            steps.add(Message.of("rating.work.daily", days));
            label = Message.of("rating.line.basic_daily", price(due), days);
        }
        if (!steps.isEmpty()) {
            steps.add(working(line, piece.monthly, factors, daily ? " × " + days : piece.share.times()));
        }
        piece.add(steps.isEmpty() ? line : line.explained(label, steps));
    }

    /** Serves a minimum charge too. */
    static Message working(Line line, Piece piece) {
        return working(line, piece.monthly(), "", piece.share().times());
    }

    private static int powerFactor(PieceDraft piece) {
        Integer given = piece.offer.term().particulars().powerFactor();
        return given != null && piece.version.has(Clause.Flag.POWER_FACTOR) ? given : NEUTRAL_POWER_FACTOR;
    }

    private static Message working(Line line, StandingCharge.Monthly monthly, String timesFactor, String timesDays) {
        String formula = formula(monthly, timesFactor + (line.kind() == Kind.BASIC_HALVED ? " ÷ 2" : "") + timesDays);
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
