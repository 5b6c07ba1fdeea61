package kenshin.rating;

import java.math.BigDecimal;
import kenshin.rating.Line.Kind;

/** The government's relief (国の支援による値引き), once on the whole usage and as a line of its own. */
final class SubsidyRule {
    private SubsidyRule() {}

    static void apply(BillDraft bill) {
        BigDecimal unit = bill.rates.subsidy();
        if (unit.signum() != 0) {
            bill.lines.add(Line.perKwh(Kind.SUBSIDY, Line.WHOLE_BILL, "", bill.kwh(), unit.negate()));
        }
    }
}
