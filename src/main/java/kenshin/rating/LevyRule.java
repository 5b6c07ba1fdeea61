package kenshin.rating;

import kenshin.core.Rounding;
import kenshin.core.Yen;
import kenshin.rating.Line.Kind;

/** The renewable energy levy (再エネ賦課金), cut to the yen on its own, as the supply terms say. */
final class LevyRule {
    private LevyRule() {}

    static void apply(BillDraft bill) {
        FixedBlock.BlockTotal sum = FixedBlock.at(bill.rates.levy(), bill.pieces);
        bill.lines.add(sum.line(Kind.LEVY, Yen.of(Rounding.CUT.toWhole(sum.exact()))));
    }
}
