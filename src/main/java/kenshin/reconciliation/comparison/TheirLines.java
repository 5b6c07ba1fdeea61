package kenshin.reconciliation.comparison;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import kenshin.core.Yen;
import kenshin.formats.csv.OtherBillsFile;
import kenshin.rating.Column;
import kenshin.rating.Line;

/** Brings the other system's line amounts into our own columns. */
final class TheirLines {
    private static final long SEN_OF_ROUNDING = 100;

    private TheirLines() {}

    static Map<Column, Yen> beside(BillVariant ours, ComparedBill theirs) {
        Map<Column, Yen> lines = new EnumMap<>(Column.class);
        for (Column column : Column.values()) {
            Optional.ofNullable(theirs.lines().get(column.code())).ifPresent(amount -> lines.put(column, amount));
        }
        Yen discount = theirs.lines().get(OtherBillsFile.DISCOUNT);
        if (discount != null) {
            Yen fees = Yen.sum(
                    ours.linesIn(Column.OTHER)
                            .map(Line::amount)
                            .filter(Yen::isPositive)
                            .toList(),
                    fee -> fee);
            lines.put(Column.OTHER, lines.getOrDefault(Column.OTHER, fees).plus(discount));
        }
        Yen subsidy = ours.amount(Column.SUBSIDY).orElseThrow();
        if (netsTheSubsidy(ours, lines, theirs.total())) {
            lines.computeIfPresent(Column.FUEL, (column, fuel) -> fuel.minus(subsidy));
            lines.put(Column.SUBSIDY, subsidy);
        }
        return lines;
    }

    /** Many systems take the subsidy off the fuel adjustment, and have no line for it. */
    private static boolean netsTheSubsidy(BillVariant ours, Map<Column, Yen> lines, Yen total) {
        Yen fuel = lines.get(Column.FUEL);
        Yen ourFuel = ours.amount(Column.FUEL).orElseThrow();
        if (fuel == null
                || fuel.equals(ourFuel)
                || !lines.getOrDefault(Column.SUBSIDY, Yen.ZERO).isZero()) {
            return false;
        }
        Yen withoutSubsidy = Yen.sum(
                EnumSet.complementOf(EnumSet.of(Column.SUBSIDY)),
                column -> lines.getOrDefault(column, ours.amount(column).orElseThrow()));
        return fuel.equals(ourFuel.plus(ours.amount(Column.SUBSIDY).orElseThrow()))
                || (!lines.containsKey(Column.SUBSIDY)
                        && Math.abs(withoutSubsidy.minus(total).sen()) < SEN_OF_ROUNDING);
    }
}
