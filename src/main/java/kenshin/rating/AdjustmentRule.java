package kenshin.rating;

import static kenshin.rating.Figures.plain;
import static kenshin.rating.Figures.price;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kenshin.core.Area;
import kenshin.core.HalfHours;
import kenshin.core.Message;
import kenshin.core.Rounding;
import kenshin.core.UsagePeriod;
import kenshin.rating.Line.Kind;
import kenshin.tariff.Adjustment;
import kenshin.tariff.ContractSize;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.Rates;

/**
 * A retailer's own adjustments (容量拠出金相当額, 電源調達調整費): a month's unit times the kWh, or times the kW or 1 and the
 * share. The unit that follows the exchange's mean price is published (シン・エナジー); the rest is our own rule.
 */
final class AdjustmentRule {
    private AdjustmentRule() {}

    /** A month's unit, and how it was found. */
    record WorkedUnit(BigDecimal yen, List<Message> working) {}

    static void apply(PieceDraft piece) {
        for (Adjustment adjustment : piece.version.all(Adjustment.class)) {
            WorkedUnit unit =
                    piece.bill.rates.adjustment(adjustment, piece.offer.plan().area());
            List<Message> steps = new ArrayList<>(unit.working());
            String name = adjustment.name();
            Line line;
            if (adjustment.per() == Adjustment.Per.KWH) {
                line = Line.perKwh(Kind.SURCHARGE, piece.index, name, piece.kwh, unit.yen());
                steps.add(line.product("named"));
            } else {
                boolean perKw = adjustment.per() == Adjustment.Per.KW;
                BigDecimal count = perKw ? kw(piece, adjustment) : BigDecimal.ONE;
                line = Line.lump(
                        Kind.ADJUSTMENT,
                        piece.index,
                        name,
                        piece.share.ofAmount(unit.yen().multiply(count)));
                String formula = price(unit.yen()) + (perKw ? " × " + plain(count) + " kW" : "") + piece.share.times();
                steps.add(Message.of("rating.work.named", name, formula + " =", line.amount()));
            }
            piece.add(line.explained(line.label(), steps));
        }
    }

    static WorkedUnit unit(Adjustment adjustment, Area area, Rates rates, YearMonth month) {
        if (adjustment.jepxMean() != null) {
            return fromMean(
                    adjustment.name(),
                    adjustment.jepxMean(),
                    rates.spot().over(area, adjustment.jepxMean().daysFor(month)));
        }
        List<BigDecimal> units = rates.further().adjustmentUnits(adjustment.id(), month);
        if (units.isEmpty()) {
            throw new Held(HoldReason.ADJUSTMENT_MISSING, "tariff.adjustment_missing", adjustment.id(), month);
        }
        if (units.size() > 1) {
            throw new Held(HoldReason.RATES_OVERLAP, "tariff.rows_overlap", month, units.get(0), units.get(1));
        }
        return new WorkedUnit(units.get(0), List.of());
    }

    private static WorkedUnit fromMean(String name, Adjustment.JepxMean terms, HalfHours prices) {
        if (prices.firstMissing().isPresent()) {
            throw new Held(HoldReason.SPOT_PRICE_MISSING, PeriodUsage.gap("rating.spot_price_missing", prices));
        }
        long sen = IntStream.range(0, prices.size()).mapToLong(prices::get).sum();
        BigDecimal mean = Rounding.HALF_UP.divide(BigDecimal.valueOf(sen, 2), BigDecimal.valueOf(prices.size()), 2);
        BigDecimal bound = terms.nearestInBounds(mean);
        BigDecimal unit = terms.unitAt(mean);
        PlanVersion.Market factors = terms.factors();
        UsagePeriod days = prices.period();
        return new WorkedUnit(
                unit,
                List.of(
                        Message.of("rating.work.jepx_mean", name, days.start(), days.lastDay(), mean),
                        bound.compareTo(mean) == 0
                                ? Message.of("rating.work.jepx_within", name, terms.lower(), terms.upper())
                                : Message.of(
                                        "rating.work.jepx_unit",
                                        name,
                                        mean,
                                        bound,
                                        factors.lossRate(),
                                        factors.taxFactor(),
                                        unit)));
    }

    /** 10 A and 1 kVA count as 1 kW. */
    private static BigDecimal kw(PieceDraft piece, Adjustment adjustment) {
        ContractSize size = piece.size;
        if (size == null) {
            throw new Held(
                    HoldReason.SIZE_NOT_OFFERED,
                    "rating.adjustment_needs_size",
                    piece.offer.term().contractId(),
                    adjustment.id());
        }
        return size.unit() == ContractSize.Unit.AMPERE ? size.value().movePointLeft(1) : size.value();
    }
}
