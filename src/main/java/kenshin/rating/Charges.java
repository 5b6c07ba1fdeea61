package kenshin.rating;

import java.util.List;
import java.util.function.Consumer;
import kenshin.core.Message;

/** The kinds of charge, in the order of a bill's lines. Each rule sees the lines before it, and may add none. */
final class Charges {
    static final List<Consumer<PieceDraft>> OF_EACH_PIECE = List.of(
            BasicRule::apply,
            TierRule::apply,
            BandRule::apply,
            MarketRule::apply,
            SurchargeRule::apply,
            FuelRule::apply,
            PercentDiscountRule::apply,
            MinimumMonthlyRule::apply);
    static final List<Consumer<BillDraft>> OF_THE_WHOLE_BILL =
            List.of(SubsidyRule::apply, DebitDiscountRule::apply, RoundingRule::apply, LevyRule::apply);

    private Charges() {}

    /** Asks the rule that made the line, given the piece and the lines before it there. */
    static Message working(Line line, Piece piece, List<Line> before) {
        return switch (line.kind()) {
            case BASIC, BASIC_HALVED, MINIMUM_CHARGE -> BasicRule.working(line, piece);
            case TIER, FUEL, SUBSIDY, LEVY -> line.product(line.kind().code());
            case ENERGY, SURCHARGE -> line.product(line.detail().isEmpty() ? "energy" : "named");
            case BAND -> BandRule.working(line, piece, before);
            case MARKET -> MarketRule.working(line, piece);
            case PERCENT_DISCOUNT -> PercentDiscountRule.working(line, before);
            case MINIMUM_TOP_UP -> MinimumMonthlyRule.working(line, piece, before);
            case DEBIT_DISCOUNT -> Message.of("rating.work.debit_discount", line.amount());
            case ROUNDING -> throw new IllegalArgumentException("The rounding is explained with the whole charge");
        };
    }
}
