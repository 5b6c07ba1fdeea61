package kenshin.rating;

import java.util.Locale;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.rating.Line.Kind;

/** The charge before the levy becomes whole yen (端数処理; Kansai terms, article 4). */
final class RoundingRule {
    private RoundingRule() {}

    static void apply(BillDraft bill) {
        Yen exact = bill.sum();
        Yen rest = exact.toWholeYen(bill.last().retailer().totalRounding()).minus(exact);
        if (!rest.isZero()) {
            bill.lines.add(Line.lump(Kind.ROUNDING, Line.WHOLE_BILL, "", rest));
        }
    }

    static Message working(Bill bill, Yen charge) {
        Yen exact = Line.sum(bill.lines(), Column.values()).minus(bill.amount(Column.LEVY));
        return Message.of("rating.work.charge_" + bill.totalRounding().name().toLowerCase(Locale.ROOT), exact, charge);
    }
}
