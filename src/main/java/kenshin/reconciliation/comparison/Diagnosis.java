package kenshin.reconciliation.comparison;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kenshin.core.Message;
import kenshin.core.Rounding;
import kenshin.core.Yen;
import kenshin.rating.Bill;
import kenshin.rating.Column;
import kenshin.rating.Line;
import kenshin.tariff.FuelUnit;
import kenshin.tariff.PriceBook;
import org.apiguardian.api.API;

/**
 * Explains one pair's difference. It changes our bill a step at a time until it is theirs, and puts down to each step
 * what that did to the total, so the parts always add up to the difference.
 */
@API(status = INTERNAL)
public final class Diagnosis {
    /** A block's amount is rounded apart from the unit, and so lies this near to its kWh times the unit. */
    private static final BigDecimal YEN_OF_A_BLOCKS_ROUNDING = BigDecimal.ONE;

    private final ComparedBill theirs;
    private final PriceBook book;
    private final List<Explanation> found = new ArrayList<>();
    private BillVariant ours;

    private Diagnosis(Bill bill, ComparedBill theirs, PriceBook book) {
        this.theirs = theirs;
        this.book = book;
        this.ours = new BillVariant(bill, tierPrices(bill, book));
    }

    /** Never empty. */
    public static List<Explanation> of(Bill bill, ComparedBill theirs, PriceBook book) {
        Diagnosis diagnosis = new Diagnosis(bill, theirs, book);
        if (diagnosis.matchUsage()) {
            diagnosis.matchLines(TheirLines.beside(diagnosis.ours, theirs));
            diagnosis.matchTotal();
        }
        return diagnosis.found.isEmpty()
                ? List.of(new Explanation(
                        Cause.UNEXPLAINED,
                        Yen.ZERO,
                        Message.of("comparison.seen.supply_point", bill.supplyPoint(), theirs.supplyPoint()),
                        Message.of("comparison.mend.supply_point")))
                : List.copyOf(diagnosis.found);
    }

    /** False if the two bills are too unlike for their lines to be compared. */
    private boolean matchUsage() {
        String start = ours.bill.period().start().toString();
        Message advice = Message.of("comparison.mend.usage");
        if (!theirs.periodStart().isEmpty() && !theirs.periodStart().equals(start)) {
            takeTheRest(Cause.USAGE, Message.of("comparison.seen.period", start, theirs.periodStart()), advice);
            return false;
        }
        long kwh = theirs.kwh().isEmpty() ? ours.kwh : Rounding.HALF_UP.toWhole(new BigDecimal(theirs.kwh()));
        if (kwh == ours.kwh) {
            return true;
        }
        Suspicion usage = new Suspicion(
                Cause.USAGE,
                ours.with(copy -> copy.kwh = kwh),
                Message.of("comparison.seen.usage", ours.kwh, kwh),
                advice);
        if (usage.variant().total().isEmpty()) {
            takeTheRest(Cause.USAGE, usage.evidence(), advice);
            return false;
        }
        accept(usage);
        return true;
    }

    private void matchLines(Map<Column, Yen> lines) {
        if (differs(Column.BASIC, lines)) {
            acceptAnyThatGives(Suspicion.ofProration(ours), Column.BASIC, lines);
        }
        if (differs(Column.FUEL, lines)) {
            acceptAnyThatGives(ofTheFuelLine(requireNonNull(lines.get(Column.FUEL))), Column.FUEL, lines);
        }
        lines.forEach((column, amount) -> {
            Yen own = ours.amount(column).orElseThrow();
            if (!own.equals(amount)) {
                boolean named = column == Column.LEVY
                        || column == Column.SUBSIDY
                        || (column == Column.OTHER && Math.min(own.sen(), amount.sen()) < 0);
                accept(
                        named
                                ? Suspicion.ofLine(ours, column, amount)
                                : new Suspicion(
                                        Cause.UNEXPLAINED,
                                        ours.stating(column, amount),
                                        Message.of("comparison.seen." + column.code(), own, amount, ours.kwh),
                                        Message.of("comparison.mend.by_hand")));
            }
            ours = ours.stating(column, amount);
        });
    }

    /** A block before a unit, since at low usage some unit or other gives any amount. */
    private Stream<Suspicion> ofTheFuelLine(Yen amount) {
        FuelUnit own = ours.bill.lastPiece().fuel();
        if (own == null) {
            return Stream.empty();
        }
        List<Suspicion> suspicions = new ArrayList<>(Suspicion.ofTheBlock(ours).toList());
        BigDecimal blockKwh = BigDecimal.valueOf(ours.monthlyBlockKwh());
        if (blockKwh.signum() > 0) {
            BigDecimal block =
                    amount.toDecimal().subtract(ours.fuelUnit.multiply(BigDecimal.valueOf(ours.kwhAboveBlock())));
            if (block.subtract(ours.fuelUnit.multiply(blockKwh)).abs().compareTo(YEN_OF_A_BLOCKS_ROUNDING) < 0) {
                suspicions.add(Suspicion.ofBlockAt(ours, own.schemeId(), block));
            }
        }
        long kwh = ours.blockYen == null ? ours.kwh : ours.kwhAboveBlock() + ours.monthlyBlockKwh();
        if (kwh > 0) {
            BigDecimal unit = Rounding.HALF_UP.divide(amount.toDecimal(), BigDecimal.valueOf(kwh), 2);
            Suspicion otherUnit = Suspicion.ofFuelUnit(ours, own, unit);
            // Another unit comes with another amount for the block.
            BigDecimal block = amount.toDecimal().subtract(unit.multiply(BigDecimal.valueOf(ours.kwhAboveBlock())));
            suspicions.add(
                    ours.blockYen == null
                            ? otherUnit
                            : new Suspicion(
                                    Cause.FUEL_UNIT,
                                    otherUnit.variant().with(copy -> copy.blockYen = block),
                                    otherUnit.evidence(),
                                    otherUnit.advice()));
        }
        return suspicions.stream();
    }

    private void matchTotal() {
        if (total().equals(theirs.total())) {
            return;
        }
        List<Suspicion> proven = Suspicion.fromTheTotalAlone(ours, book).stream()
                .filter(each -> each.variant().total().equals(Optional.of(theirs.total())))
                .toList();
        long causes = proven.stream().map(Suspicion::cause).distinct().count();
        if (causes == 1) {
            accept(proven.get(0));
        } else {
            takeTheRest(
                    Cause.UNEXPLAINED,
                    Message.of(
                            causes == 0 ? "comparison.seen.nothing" : "comparison.seen.several",
                            total(),
                            theirs.total()),
                    Message.of("comparison.mend.by_hand"));
        }
    }

    private boolean differs(Column column, Map<Column, Yen> lines) {
        return lines.containsKey(column) && !ours.amount(column).equals(Optional.of(lines.get(column)));
    }

    private void acceptAnyThatGives(Stream<Suspicion> suspicions, Column column, Map<Column, Yen> lines) {
        suspicions
                .filter(each -> each.variant().total().isPresent()
                        && each.variant().amount(column).equals(Optional.ofNullable(lines.get(column))))
                .findFirst()
                .ifPresent(this::accept);
    }

    /** A difference of sen that the rounding swallows is not worth a line. */
    private void accept(Suspicion suspicion) {
        Yen amount = total().minus(suspicion.variant().total().orElseThrow());
        ours = suspicion.variant();
        if (!amount.isZero() || suspicion.cause() == Cause.USAGE) {
            found.add(new Explanation(suspicion.cause(), amount, suspicion.evidence(), suspicion.advice()));
        }
    }

    private void takeTheRest(Cause cause, Message evidence, Message advice) {
        found.add(new Explanation(cause, total().minus(theirs.total()), evidence, advice));
    }

    private Yen total() {
        return ours.total().orElseThrow();
    }

    /** The invoice's own prices, and then those of the tiers that its usage did not reach. */
    private static List<BigDecimal> tierPrices(Bill bill, PriceBook book) {
        List<BigDecimal> billed = bill.lines().stream()
                .filter(line -> line.kind() == Line.Kind.TIER || line.kind() == Line.Kind.ENERGY)
                .flatMap(line -> Stream.ofNullable(line.unitPrice()))
                .toList();
        Stream<BigDecimal> further =
                book.tariffs().plan(bill.planId()).flatMap(plan -> plan.versionFor(bill.month())).stream()
                        .flatMap(version -> version.tiers().stream())
                        .skip(billed.size())
                        .map(tier -> tier.price());
        return Stream.concat(billed.stream(), further).toList();
    }
}
