package kenshin.rating;

import java.util.ArrayList;
import java.util.List;
import kenshin.core.Yen;

/** A bill while its charges are being added: what a rule may read, and the lines so far. */
final class BillDraft {
    final RatingInput input;
    final MonthRates rates;
    final PeriodUsage usage;
    final List<PieceDraft> pieces = new ArrayList<>();
    final List<Line> lines = new ArrayList<>();

    /** Every piece is measured before any is priced, since a basic charge depends on the usage of all. */
    BillDraft(RatingInput input, List<Offer> offers, int denominator, PeriodUsage usage, MonthRates rates) {
        this.input = input;
        this.rates = rates;
        this.usage = usage;
        offers.forEach(offer -> pieces.add(new PieceDraft(this, offer, denominator)));
        pieces.forEach(piece -> Charges.OF_EACH_PIECE.forEach(rule -> rule.accept(piece)));
        Charges.OF_THE_WHOLE_BILL.forEach(rule -> rule.accept(this));
    }

    /** What holds at the period's end. */
    Offer last() {
        return pieces.get(pieces.size() - 1).offer;
    }

    long kwh() {
        return pieces.stream().mapToLong(piece -> piece.kwh).sum();
    }

    Yen sum() {
        return Yen.sum(lines, Line::amount);
    }
}
