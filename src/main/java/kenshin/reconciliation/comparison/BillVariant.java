package kenshin.reconciliation.comparison;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kenshin.core.Rounding;
import kenshin.core.Yen;
import kenshin.rating.Bill;
import kenshin.rating.Column;
import kenshin.rating.Line;
import kenshin.tariff.FuelUnit;
import org.jspecify.annotations.Nullable;

/**
 * One of our bills, worked out again on some other terms. A line is changed only if its formula here reproduces the
 * invoice's own amount, so a plan that is too rich for these formulas gives no answer rather than a wrong one.
 */
final class BillVariant {
    final Bill bill;
    final Map<Column, Yen> stated = new EnumMap<>(Column.class);
    long kwh;
    int denominator;
    BigDecimal fuelUnit;
    Rounding rounding;

    /** The fuel adjustment of a whole month's fixed block; null if the first kWh are billed like any others. */
    @Nullable
    BigDecimal blockYen;

    private final List<BigDecimal> tierPrices;
    private final BillVariant issued;

    BillVariant(Bill bill, List<BigDecimal> tierPrices) {
        FuelUnit fuel = bill.lastPiece().fuel();
        this.bill = bill;
        this.tierPrices = tierPrices;
        this.issued = this;
        kwh = bill.kwh();
        denominator = bill.lastPiece().denominator();
        fuelUnit = fuel == null ? BigDecimal.ZERO : fuel.yenPerKwh();
        rounding = bill.totalRounding();
        blockYen = fuel != null && linesIn(Column.FUEL).anyMatch(line -> line.unitPrice() == null)
                ? fuel.blockYen()
                : null;
    }

    private BillVariant(BillVariant other) {
        bill = other.bill;
        tierPrices = other.tierPrices;
        issued = other.issued;
        stated.putAll(other.stated);
        kwh = other.kwh;
        denominator = other.denominator;
        fuelUnit = other.fuelUnit;
        rounding = other.rounding;
        blockYen = other.blockYen;
    }

    BillVariant with(Consumer<BillVariant> change) {
        BillVariant copy = new BillVariant(this);
        change.accept(copy);
        return copy;
    }

    BillVariant stating(Column column, Yen amount) {
        return with(copy -> copy.stated.put(column, amount));
    }

    Optional<Yen> total() {
        Yen charge = Yen.ZERO;
        for (Column column : EnumSet.complementOf(EnumSet.of(Column.LEVY))) {
            Optional<Yen> amount = amount(column);
            if (amount.isEmpty()) {
                return amount;
            }
            charge = charge.plus(amount.get());
        }
        return amount(Column.LEVY).map(charge.toWholeYen(rounding)::plus);
    }

    Optional<Yen> amount(Column column) {
        if (stated.containsKey(column)) {
            return Optional.of(stated.get(column));
        }
        Yen own = bill.amount(column);
        if (!isTouched(column)) {
            return Optional.of(own);
        }
        return bill.pieces().size() == 1 && own.equals(issued.formula(column))
                ? Optional.ofNullable(formula(column))
                : Optional.empty();
    }

    /** The kWh that a minimum charge covers in a whole month; 0 on any other plan. */
    long monthlyBlockKwh() {
        return linesIn(Column.BASIC).anyMatch(line -> line.kind() == Line.Kind.MINIMUM_CHARGE)
                        && !bill.lastPiece().widths().isEmpty()
                ? bill.lastPiece().widths().get(0)
                : 0;
    }

    long kwhAboveBlock() {
        return Math.max(0, kwh - prorated(monthlyBlockKwh()));
    }

    BigDecimal unitOf(Column column) {
        return linesIn(column)
                .flatMap(line -> Stream.ofNullable(line.unitPrice()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    Stream<Line> linesIn(Column column) {
        return bill.lines().stream().filter(line -> line.kind().column() == column);
    }

    private boolean isTouched(Column column) {
        boolean usage = kwh != issued.kwh;
        boolean days = denominator != issued.denominator;
        boolean block = (blockYen == null) != (issued.blockYen == null) || (days && blockYen != null);
        return switch (column) {
            case BASIC -> days || (kwh == 0) != (issued.kwh == 0);
            case ENERGY, OTHER -> usage || days;
            case MARKET, SURCHARGE -> usage;
            case FUEL ->
                usage
                        || block
                        || fuelUnit.compareTo(issued.fuelUnit) != 0
                        || Objects.compare(
                                        blockYen,
                                        issued.blockYen,
                                        Comparator.nullsFirst(Comparator.<BigDecimal>naturalOrder()))
                                != 0;
            case SUBSIDY, LEVY -> usage || block;
        };
    }

    private @Nullable Yen formula(Column column) {
        BigDecimal blockKwh = BigDecimal.valueOf(monthlyBlockKwh());
        return switch (column) {
            case BASIC ->
                (kwh == 0) == (issued.kwh == 0)
                        ? prorated(bill.lastPiece().monthly().amount())
                        : null;
            case ENERGY -> inTiers();
            case MARKET -> Yen.ZERO;
            case SURCHARGE -> Yen.cut(unitOf(column).multiply(BigDecimal.valueOf(kwh)));
            case FUEL -> atUnit(fuelUnit, Objects.requireNonNullElse(blockYen, BigDecimal.ZERO));
            case SUBSIDY -> atUnit(unitOf(column), unitOf(column).multiply(blockKwh));
            case LEVY ->
                atUnit(unitOf(column), unitOf(column).multiply(blockKwh)).toWholeYen(Rounding.CUT);
            case OTHER ->
                linesIn(column).allMatch(line -> line.kind() == Line.Kind.DEBIT_DISCOUNT) ? bill.amount(column) : null;
        };
    }

    private Yen atUnit(BigDecimal unit, BigDecimal ofTheBlock) {
        return blockYen == null
                ? Yen.cut(unit.multiply(BigDecimal.valueOf(kwh)))
                : prorated(ofTheBlock).plus(Yen.cut(unit.multiply(BigDecimal.valueOf(kwhAboveBlock()))));
    }

    private @Nullable Yen inTiers() {
        List<Long> widths = bill.lastPiece().widths().stream()
                .skip(monthlyBlockKwh() > 0 ? 1 : 0)
                .toList();
        Yen sum = Yen.ZERO;
        long left = kwhAboveBlock();
        for (int tier = 0; left > 0; tier++) {
            if (tier >= tierPrices.size()) {
                return null;
            }
            long inTier = tier < widths.size() ? Math.min(left, prorated(widths.get(tier))) : left;
            sum = sum.plus(Yen.cut(tierPrices.get(tier).multiply(BigDecimal.valueOf(inTier))));
            left -= inTier;
        }
        return sum;
    }

    private Yen prorated(BigDecimal monthly) {
        return Yen.of(share(monthly, Rounding.CUT, 2));
    }

    private long prorated(long monthlyKwh) {
        return share(BigDecimal.valueOf(monthlyKwh), Rounding.HALF_UP, 0).longValueExact();
    }

    private BigDecimal share(BigDecimal monthly, Rounding how, int decimals) {
        return how.divide(
                monthly.multiply(BigDecimal.valueOf(bill.lastPiece().days())),
                BigDecimal.valueOf(denominator),
                decimals);
    }
}
