package kenshin.rating;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.rating.Line.Kind;

/** The government's relief (国の支援による値引き), with any that the area adds: one line, on the whole usage. */
final class SubsidyRule {
    private SubsidyRule() {}

    static void apply(BillDraft bill) {
        FixedBlock.BlockTotal sum = over(bill, bill.pieces);
        if (sum.unit().signum() != 0) {
            bill.lines.add(namingTheArea(sum.line(Kind.SUBSIDY, Yen.cut(sum.exact())), sum, bill));
        }
    }

    /** Negative. */
    static Yen of(PieceDraft piece) {
        return Yen.cut(over(piece.bill, List.of(piece)).exact());
    }

    /** A bill must not credit the government with what a prefecture gives. */
    private static Line namingTheArea(Line line, FixedBlock.BlockTotal sum, BillDraft bill) {
        BigDecimal own =
                bill
                        .rates
                        .book
                        .rates()
                        .further()
                        .subsidyUnits(bill.last().plan().area(), bill.rates.month)
                        .stream()
                        .findFirst()
                        .orElse(BigDecimal.ZERO);
        if (own.signum() == 0) {
            return line;
        }
        BigDecimal whole = sum.unit().negate();
        List<Message> steps = new ArrayList<>(
                List.of(Message.of("clauses.subsidy_parts", Figures.price(whole.subtract(own)), own, whole)));
        steps.addAll(
                line.note() == null
                        ? List.of(line.product(Kind.SUBSIDY.code()))
                        : line.note().working());
        return line.explained(Message.of("clauses.subsidy_with_area"), steps);
    }

    private static FixedBlock.BlockTotal over(BillDraft bill, List<PieceDraft> pieces) {
        return FixedBlock.at(bill.rates.subsidy(bill.last().plan().area()).negate(), pieces);
    }
}
