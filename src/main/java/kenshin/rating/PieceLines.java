package kenshin.rating;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import kenshin.core.Rounding;
import kenshin.core.UsagePeriod;
import kenshin.core.Yen;
import kenshin.rating.Line.Kind;
import kenshin.tariff.BasicCharge;
import kenshin.tariff.ContractSize;
import kenshin.tariff.FuelUnit;
import kenshin.tariff.MinimumCharge;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.PlanVersion.Surcharge;
import kenshin.tariff.PlanVersion.Tier;
import kenshin.tariff.Rates;
import kenshin.tariff.TimeBand;
import kenshin.tariff.TimeBands;
import org.jspecify.annotations.Nullable;

/** Prices one piece, in two steps: its usage first, since the basic charge depends on the usage of all the pieces. */
final class PieceLines {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private final int index;
    private final PlanVersion version;
    private final Share share;
    private final Piece piece;
    private final List<Line> energyLines = new ArrayList<>();

    PieceLines(
            int index,
            Supply.Stretch stretch,
            Offer offer,
            int denominator,
            Usage usage,
            Rates rates,
            MonthRates monthRates) {
        UsagePeriod period = stretch.period();
        Plan plan = offer.plan();
        this.index = index;
        this.version = offer.version();
        this.share = new Share(period.days(), denominator);
        List<Long> widths = new ArrayList<>();
        List<Long> bandWattHours = new ArrayList<>();
        TimeBands bands = version.bands();
        long kwh = bands == null
                ? priceTiers(usage.kwhIn(period), widths)
                : priceBands(bands, usage.wattHoursByBand(period, bands, rates.holidays()), bandWattHours);
        PlanVersion.Market market = version.market();
        Piece.MarketCost marketCost = market == null
                ? null
                : new Piece.MarketCost(
                        plan.area(),
                        usage.atAreaPrices(period, plan.area(), rates.spot()),
                        market.lossRate(),
                        market.taxFactor());
        this.piece = new Piece(
                plan.id(),
                plan.name(),
                stretch.term().size(),
                period,
                denominator,
                kwh,
                offer.monthly(),
                widths,
                bandWattHours,
                marketCost,
                plan.fuelSchemeId() == null ? null : monthRates.fuel(plan.fuelSchemeId()));
    }

    Piece piece() {
        return piece;
    }

    void addTo(List<Line> lines, boolean periodUnused) {
        Line standing = standingLine(periodUnused);
        lines.add(standing);
        lines.addAll(energyLines);
        Yen basicAndEnergy = standing.amount();
        for (Line line : energyLines) {
            basicAndEnergy = basicAndEnergy.plus(line.amount());
        }
        Piece.MarketCost market = piece.market();
        if (market != null) {
            lines.add(new Line(Kind.MARKET, index, "", piece.kwh(), null, market.charge()));
        }
        for (Surcharge surcharge : version.surcharges()) {
            lines.add(Line.perKwh(Kind.SURCHARGE, index, surcharge.name(), piece.kwh(), surcharge.price()));
        }
        Line fuel = fuelLine();
        if (fuel != null) {
            lines.add(fuel);
        }
        BigDecimal percent = version.discountPercent();
        if (percent.signum() > 0) {
            Yen discount = Yen.cut(basicAndEnergy.toDecimal().multiply(percent).movePointLeft(2));
            lines.add(Line.lump(Kind.PERCENT_DISCOUNT, index, percent.toPlainString(), discount.negate()));
        }
        if (version.minimumMonthly().isPositive()) {
            Yen reached = fuel == null ? basicAndEnergy : basicAndEnergy.plus(fuel.amount());
            Yen shortfall = share.ofAmount(version.minimumMonthly().toDecimal()).minus(reached);
            if (shortfall.isPositive()) {
                lines.add(Line.lump(
                        Kind.MINIMUM_TOP_UP, index, version.minimumMonthly().toString(), shortfall));
            }
        }
    }

    private Line standingLine(boolean periodUnused) {
        BigDecimal monthly = piece.monthly().amount();
        if (version.standing() instanceof MinimumCharge minimum) {
            String covered = Long.toString(share.ofKwh(minimum.kwh()));
            return new Line(Kind.MINIMUM_CHARGE, index, covered, 1, monthly, share.ofAmount(monthly));
        }
        ContractSize size = piece.size();
        String detail = size == null ? "" : size.toString();
        return periodUnused && version.standing() instanceof BasicCharge basic && basic.halfAtZeroUse()
                ? new Line(Kind.BASIC_HALVED, index, detail, 1, monthly, share.ofAmount(monthly.multiply(HALF)))
                : new Line(Kind.BASIC, index, detail, 1, monthly, share.ofAmount(monthly));
    }

    private @Nullable Line fuelLine() {
        FuelUnit fuel = piece.fuel();
        return fuel == null ? null : Line.perKwh(Kind.FUEL, index, "", piece.kwh(), fuel.yenPerKwh());
    }

    private long priceTiers(long kwh, List<Long> widths) {
        long left = kwh;
        long below = 0;
        if (version.standing() instanceof MinimumCharge minimum) {
            below = minimum.kwh();
            widths.add(below);
            left -= Math.min(left, share.ofKwh(below));
        }
        List<Tier> tiers = version.tiers();
        for (int number = 1; number <= tiers.size(); number++) {
            Tier tier = tiers.get(number - 1);
            long inTier = left;
            if (tier.upToKwh() != null) {
                long width = tier.upToKwh() - below;
                widths.add(width);
                inTier = Math.min(left, share.ofKwh(width));
                below += width;
            }
            if (inTier > 0) {
                energyLines.add(
                        tier.name().isEmpty() && tiers.size() > 1
                                ? Line.perKwh(Kind.TIER, index, Integer.toString(number), inTier, tier.price())
                                : Line.perKwh(Kind.ENERGY, index, tier.name(), inTier, tier.price()));
            }
            left -= inTier;
        }
        return kwh;
    }

    private long priceBands(TimeBands bands, long[] wattHours, List<Long> used) {
        long kwh = 0;
        for (int number = 0; number < wattHours.length; number++) {
            if (wattHours[number] > 0) {
                TimeBand band = bands.bands().get(number);
                long inBand = Rounding.HALF_UP.toWhole(Usage.toKwh(wattHours[number]));
                energyLines.add(Line.perKwh(Kind.BAND, index, band.name(), inBand, band.price()));
                used.add(wattHours[number]);
                kwh += inBand;
            }
        }
        return kwh;
    }
}
