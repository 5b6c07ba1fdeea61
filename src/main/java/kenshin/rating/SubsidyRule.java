package kenshin.rating;

import java.util.List;
import kenshin.core.Yen;
import kenshin.rating.Line.Kind;

/** The government's relief (国の支援による値引き), with any that the area adds: one line, on the whole usage. */
final class SubsidyRule {
    private SubsidyRule() {}

    static void apply(BillDraft bill) {
        FixedBlock.Sum sum = over(bill, bill.pieces);
        if (sum.unit().signum() != 0) {
            bill.lines.add(sum.line(Kind.SUBSIDY, Yen.cut(sum.exact())));
        }
    }

    /** Negative. */
    static Yen of(PieceDraft piece) {
        return Yen.cut(over(piece.bill, List.of(piece)).exact());
    }

    private static FixedBlock.Sum over(BillDraft bill, List<PieceDraft> pieces) {
        return FixedBlock.at(bill.rates.subsidy(bill.last().plan().area()).negate(), pieces);
    }
}
