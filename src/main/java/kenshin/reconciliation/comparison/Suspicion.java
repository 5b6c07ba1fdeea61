package kenshin.reconciliation.comparison;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import kenshin.core.Message;
import kenshin.core.Rounding;
import kenshin.core.Yen;
import kenshin.rating.Bill;
import kenshin.rating.Column;
import kenshin.tariff.FuelUnit;
import kenshin.tariff.PriceBook;

/** A way in which the other system may differ, and our bill as it would then be. */
record Suspicion(Cause cause, BillVariant variant, Message evidence, Message advice) {
    private static final int FIXED_DAYS = 30;
    private static final int MAX_TOLERANCE_DAYS = 15;

    /** Those that have no free figure, so that a total which meets one to the yen is a proof and not a fit. */
    static List<Suspicion> fromTheTotalAlone(BillVariant ours, PriceBook book) {
        return Stream.of(
                        ofProration(ours),
                        ofTheBlock(ours),
                        ofKnownFuelUnits(ours, book),
                        ofLinesLeftOut(ours),
                        ofRounding(ours))
                .flatMap(Function.identity())
                .toList();
    }

    static Stream<Suspicion> ofProration(BillVariant ours) {
        Bill bill = ours.bill;
        int days = bill.period().days();
        int monthBefore = bill.month().minusMonths(1).lengthOfMonth();
        int apart = Math.abs(days - monthBefore);
        Map<Integer, String> keys = new LinkedHashMap<>();
        keys.put(
                days,
                "tolerance_days: %d, short_first_or_last: tolerated".formatted(Math.min(apart, MAX_TOLERANCE_DAYS)));
        String stricter = ours.denominator == days ? ", tolerance_days: " + Math.max(0, apart - 1) : "";
        keys.putIfAbsent(monthBefore, "divide_by: previous_month" + stricter);
        keys.putIfAbsent(FIXED_DAYS, "divide_by: " + FIXED_DAYS + stricter);
        keys.putIfAbsent(bill.period().start().lengthOfMonth(), "divide_by: start_month" + stricter);
        keys.remove(ours.denominator);
        // No tolerance can make a period of the month's own length a part, nor a very short one a whole.
        keys.keySet()
                .removeIf(denominator ->
                        denominator == days ? apart > MAX_TOLERANCE_DAYS : apart == 0 && ours.denominator == days);
        return keys.entrySet().stream()
                .map(key -> new Suspicion(
                        Cause.PRORATION,
                        ours.with(copy -> copy.denominator = key.getKey()),
                        Message.of("comparison.seen.proration", days, ours.denominator, key.getKey()),
                        Message.of(
                                "comparison.mend.proration",
                                bill.retailerId(),
                                "proration: {" + key.getValue() + "}")));
    }

    static Stream<Suspicion> ofTheBlock(BillVariant ours) {
        FuelUnit fuel = ours.bill.lastPiece().fuel();
        if (ours.blockYen != null) {
            return Stream.of(new Suspicion(
                    Cause.BLOCK,
                    ours.with(copy -> copy.blockYen = null),
                    Message.of("comparison.seen.no_block", ours.monthlyBlockKwh()),
                    Message.of("comparison.mend.no_block", ours.bill.planId())));
        }
        return fuel == null || fuel.blockYen() == null || ours.monthlyBlockKwh() == 0
                ? Stream.empty()
                : Stream.of(ofBlockAt(ours, fuel.schemeId(), fuel.blockYen()));
    }

    static Suspicion ofBlockAt(BillVariant ours, String schemeId, BigDecimal yen) {
        return new Suspicion(
                Cause.BLOCK,
                ours.with(copy -> copy.blockYen = yen),
                Message.of("comparison.seen.block", ours.monthlyBlockKwh(), yen),
                Message.of("comparison.mend.block", ours.bill.planId(), schemeId, ours.bill.month(), yen));
    }

    static Suspicion ofFuelUnit(BillVariant ours, FuelUnit own, BigDecimal unit) {
        return new Suspicion(
                Cause.FUEL_UNIT,
                ours.with(copy -> copy.fuelUnit = unit),
                Message.of("comparison.seen.fuel_unit", own.yenPerKwh(), unit),
                Message.of(
                        own.parts().isEmpty() ? "comparison.mend.published_unit" : "comparison.mend.fuel_formula",
                        own.schemeId(),
                        own.month(),
                        unit));
    }

    static Stream<Suspicion> ofRounding(BillVariant ours) {
        return Stream.of(Rounding.HALF_UP, Rounding.CUT, Rounding.UP)
                .filter(other -> other != ours.rounding)
                .map(other -> new Suspicion(
                        Cause.ROUNDING,
                        ours.with(copy -> copy.rounding = other),
                        Message.of("comparison.seen.rounding", keyOf(ours.rounding), keyOf(other)),
                        Message.of("comparison.mend.rounding", ours.bill.retailerId(), keyOf(other))));
    }

    /** Of the levy, the subsidy or the discounts. */
    static Suspicion ofLine(BillVariant ours, Column column, Yen theirs) {
        Cause cause = column == Column.LEVY ? Cause.LEVY : column == Column.SUBSIDY ? Cause.SUBSIDY : Cause.DISCOUNT;
        return new Suspicion(
                cause,
                ours.stating(column, theirs),
                Message.of(
                        "comparison.seen." + column.code(), ours.amount(column).orElseThrow(), theirs, ours.kwh),
                Message.of("comparison.mend." + cause.code(), ours.bill.month(), ours.bill.planId()));
    }

    /** The month's unit without its cap, and the units of the months on either side. */
    private static Stream<Suspicion> ofKnownFuelUnits(BillVariant ours, PriceBook book) {
        FuelUnit own = ours.bill.lastPiece().fuel();
        if (own == null) {
            return Stream.empty();
        }
        Stream<BigDecimal> uncapped = own.parts().stream()
                .map(part -> Rounding.HALF_UP.apply(
                        part.average()
                                .subtract(part.component().basePrice())
                                .multiply(part.component().baseUnit())
                                .movePointLeft(3),
                        2))
                .reduce(BigDecimal::add)
                .stream();
        Stream<BigDecimal> neighbours = Stream.of(-1, 1)
                .map(step -> book.fuelUnit(own.schemeId(), own.month().plusMonths(step)))
                .flatMap(outcome -> outcome instanceof FuelUnit unit ? Stream.of(unit.yenPerKwh()) : Stream.empty());
        return Stream.concat(uncapped, neighbours)
                .filter(unit -> unit.compareTo(ours.fuelUnit) != 0)
                .distinct()
                .map(unit -> ofFuelUnit(ours, own, unit));
    }

    private static Stream<Suspicion> ofLinesLeftOut(BillVariant ours) {
        return Stream.concat(
                Stream.of(Column.SUBSIDY, Column.LEVY)
                        .filter(column -> !ours.stated.containsKey(column))
                        .map(column -> ofLine(ours, column, Yen.ZERO)),
                ours.linesIn(Column.OTHER)
                        .filter(line -> line.amount().sen() < 0 && !ours.stated.containsKey(Column.OTHER))
                        .map(line -> ofLine(
                                ours,
                                Column.OTHER,
                                ours.bill.amount(Column.OTHER).minus(line.amount()))));
    }

    private static String keyOf(Rounding rounding) {
        return rounding.name().toLowerCase(Locale.ROOT);
    }
}
