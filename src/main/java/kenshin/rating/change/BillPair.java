package kenshin.rating.change;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kenshin.core.Yen;
import kenshin.rating.Bill;
import kenshin.rating.Line;
import kenshin.rating.Piece;

/** Two bills, and what differs between the contracts behind them. */
record BillPair(Bill before, Bill after) {
    long moreKwh() {
        return after.kwh() - before.kwh();
    }

    boolean differ(Function<Piece, ?> fact) {
        return !before.pieces().stream()
                .map(fact)
                .distinct()
                .toList()
                .equals(after.pieces().stream().map(fact).distinct().toList());
    }

    boolean planChanged() {
        return differ(Piece::planId);
    }

    /** Another plan's prices are no revision of this one's. */
    Cause unlessPlanChanged(Cause cause) {
        return planChanged() ? Cause.PLAN : cause;
    }

    /** The later bill's share of a month (日割) over the earlier's. */
    BigDecimal shareRatio() {
        return Priced.per(
                BigDecimal.valueOf(
                        (long) after.period().days() * before.lastPiece().denominator()),
                (long) before.period().days() * after.lastPiece().denominator());
    }

    BigDecimal dayRatio() {
        return Priced.per(
                BigDecimal.valueOf(after.period().days()), before.period().days());
    }

    Stream<Line> lines() {
        return Stream.concat(before.lines().stream(), after.lines().stream());
    }

    static List<Line> linesOf(Bill bill, Predicate<Line> wanted) {
        return bill.lines().stream().filter(wanted).toList();
    }

    static BigDecimal sum(Bill bill, Predicate<Line> wanted) {
        return Yen.sum(linesOf(bill, wanted), Line::amount).toDecimal();
    }
}
