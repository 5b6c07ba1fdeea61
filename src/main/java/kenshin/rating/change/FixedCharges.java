package kenshin.rating.change;

import java.math.BigDecimal;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import kenshin.rating.Bill;
import kenshin.rating.Column;
import kenshin.rating.Line;
import kenshin.rating.Piece;

/** Splits the change in all that is not priced by the kWh. */
record FixedCharges(BillPair pair, Tally tally) {
    private static final Set<Line.Kind> EXTRAS =
            Set.of(Line.Kind.OPTION, Line.Kind.DEBIT_DISCOUNT, Line.Kind.PERCENT_DISCOUNT);

    void split() {
        basic();
        prorated(Cause.FUEL, line -> line.kind() == Line.Kind.FUEL && line.unitPrice() == null);
        prorated(Cause.ADJUSTMENTS, line -> line.kind() == Line.Kind.ADJUSTMENT);
        tally.add(Cause.MINIMUM, changeIn(line -> line.kind() == Line.Kind.MINIMUM_TOP_UP));
        pair.lines()
                .filter(line -> EXTRAS.contains(line.kind()))
                .collect(Collectors.toMap(FixedCharges::nameOf, Line::kind, (one, other) -> one))
                .forEach(this::extra);
    }

    /** The earlier charge is taken to the later days, and then halved or doubled if only one month had no usage. */
    private void basic() {
        Predicate<Line> basic = line -> line.kind().column() == Column.BASIC;
        BigDecimal was = BillPair.sum(pair.before(), basic);
        boolean daily = BillPair.linesOf(pair.before(), basic).stream().anyMatch(line -> line.unitPrice() == null);
        BigDecimal overDays = was.multiply(daily ? pair.dayRatio() : pair.shareRatio());
        BigDecimal atUsage =
                Priced.per(overDays.multiply(BigDecimal.valueOf(divisorOf(pair.before()))), divisorOf(pair.after()));
        tally.add(Cause.DAYS, overDays.subtract(was));
        tally.add(Cause.USAGE, atUsage.subtract(overDays));
        // At the same size and price, only the power factor is left.
        boolean revised = !pair.differ(Piece::size)
                && pair.differ(piece -> piece.monthly().amount().stripTrailingZeros());
        tally.add(
                pair.unlessPlanChanged(revised ? Cause.PRICES : Cause.SIZE),
                BillPair.sum(pair.after(), basic).subtract(atUsage));
    }

    private void prorated(Cause cause, Predicate<Line> charge) {
        BigDecimal days =
                BillPair.sum(pair.before(), charge).multiply(pair.shareRatio().subtract(BigDecimal.ONE));
        tally.add(Cause.DAYS, days);
        tally.add(pair.unlessPlanChanged(cause), changeIn(charge).subtract(days));
    }

    private void extra(String name, Line.Kind kind) {
        Predicate<Line> extra = line -> nameOf(line).equals(name);
        boolean inBoth = !BillPair.linesOf(pair.before(), extra).isEmpty()
                && !BillPair.linesOf(pair.after(), extra).isEmpty();
        Cause ifInOne = kind == Line.Kind.PERCENT_DISCOUNT ? pair.unlessPlanChanged(Cause.PRICES) : Cause.OPTIONS;
        tally.add(inBoth ? Cause.DISCOUNTS : ifInOne, changeIn(extra));
    }

    private BigDecimal changeIn(Predicate<Line> charge) {
        return BillPair.sum(pair.after(), charge).subtract(BillPair.sum(pair.before(), charge));
    }

    /** An option's label has how many times it is taken; a discount's changes when it reaches its cap. */
    private static String nameOf(Line line) {
        return line.kind() + " "
                + (line.kind() == Line.Kind.OPTION ? line.label().pack() : line.detail());
    }

    private static int divisorOf(Bill bill) {
        return bill.lines().stream().anyMatch(line -> line.kind() == Line.Kind.BASIC_HALVED) ? 2 : 1;
    }
}
