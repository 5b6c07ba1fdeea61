package kenshin.rating;

import java.util.List;
import java.util.function.Consumer;
import kenshin.core.Message;

/** The kinds of charge, in the order of a bill's lines. Each rule sees the lines before it, and may add none. */
final class Charges {
    static final List<Consumer<PieceDraft>> OF_EACH_PIECE = List.of(
            BasicRule::apply,
            MinimumChargeRule::apply,
            TierRule::apply,
            SeasonRule::apply,
            BandRule::apply,
            MarketRule::apply,
            SurchargeRule::apply,
            AdjustmentRule::apply,
            FuelRule::apply,
            PercentDiscountRule::apply,
            MinimumMonthlyRule::apply);
    static final List<Consumer<BillDraft>> OF_THE_WHOLE_BILL = List.of(
            SubsidyRule::apply, OptionRule::apply, DebitDiscountRule::apply, RoundingRule::apply, LevyRule::apply);

    private Charges() {}

    /** A line's steps, given its piece and the lines before it there. */
    static List<Message> working(Line line, Piece piece, List<Line> before) {
        return line.note() == null
                ? List.of(fromFigures(line, piece, before))
                : line.note().working();
    }

    /** The plainest lines are stored without a note, which keeps most invoices short. A new kind always has one. */
    private static Message fromFigures(Line line, Piece piece, List<Line> before) {
        return switch (line.kind()) {
            case BASIC, BASIC_HALVED, MINIMUM_CHARGE -> BasicRule.working(line, piece);
            case TIER, FUEL, SUBSIDY, LEVY -> line.product(line.kind().code());
            case ENERGY, SURCHARGE -> line.product(line.detail().isEmpty() ? "energy" : "named");
            case BAND -> BandRule.working(line, piece, before);
            case MARKET -> MarketRule.working(line, piece);
            case PERCENT_DISCOUNT -> PercentDiscountRule.working(line, before);
            case MINIMUM_TOP_UP -> MinimumMonthlyRule.working(line, piece, before);
            case DEBIT_DISCOUNT -> Message.of("rating.work.debit_discount", line.amount());
            default -> Message.of("rating.work.amount", line.detail(), line.amount());
        };
    }
}
