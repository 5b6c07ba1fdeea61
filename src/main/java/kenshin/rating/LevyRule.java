package kenshin.rating;

import java.math.BigDecimal;
import kenshin.core.Rounding;
import kenshin.core.Yen;
import kenshin.rating.Line.Kind;

/** The renewable energy levy (再エネ賦課金), cut to the yen on its own, as the supply terms say. */
final class LevyRule {
    private LevyRule() {}

    static void apply(BillDraft bill) {
        BigDecimal unit = bill.rates.levy();
        Yen levy = Yen.of(Rounding.CUT.toWhole(unit.multiply(BigDecimal.valueOf(bill.kwh()))));
        bill.lines.add(new Line(Kind.LEVY, Line.WHOLE_BILL, "", bill.kwh(), unit, levy));
    }
}
