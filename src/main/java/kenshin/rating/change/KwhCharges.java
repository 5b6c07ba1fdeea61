package kenshin.rating.change;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import kenshin.rating.Bill;
import kenshin.rating.Column;
import kenshin.rating.Line;
import kenshin.rating.Piece;

/** Splits the change in all that is priced by the kWh. */
record KwhCharges(BillPair pair, Tally tally) {
    void split() {
        energy();
        market();
        boolean otherScheme =
                pair.differ(piece -> piece.fuel() == null ? "" : piece.fuel().schemeId());
        flat(otherScheme ? pair.unlessPlanChanged(Cause.FUEL) : Cause.FUEL, Priced::fuelOf);
        flat(Cause.SUBSIDY, bill -> Priced.of(bill, Line.Kind.SUBSIDY));
        flat(Cause.LEVY, bill -> Priced.of(bill, Line.Kind.LEVY));
        pair.lines()
                .filter(line -> line.kind() == Line.Kind.SURCHARGE)
                .collect(Collectors.toMap(Line::detail, line -> line.note() != null, Boolean::logicalOr))
                .forEach((name, monthly) -> flat(
                        pair.unlessPlanChanged(monthly ? Cause.ADJUSTMENTS : Cause.PRICES),
                        bill -> Priced.of(BillPair.linesOf(
                                bill,
                                line -> line.kind() == Line.Kind.SURCHARGE
                                        && line.detail().equals(name)))));
    }

    /** A charge with one price. A bill without it has it at a price of zero. */
    private void flat(Cause cause, Function<Bill, Optional<Priced>> charge) {
        Priced before = charge.apply(pair.before()).orElse(new Priced(0, BigDecimal.ZERO, BigDecimal.ZERO));
        Optional<Priced> after = charge.apply(pair.after());
        BigDecimal volume = before.of(after.map(now -> now.kwh() - before.kwh()).orElse(pair.moreKwh()));
        tally.addVolume(volume);
        tally.add(
                cause,
                after.map(Priced::yen)
                        .orElse(BigDecimal.ZERO)
                        .subtract(before.yen())
                        .subtract(volume));
    }

    private void market() {
        if (pair.before().kwh() == 0) {
            // No usage has no mean price.
            tally.addVolume(pair.after().amount(Column.MARKET).toDecimal());
        } else {
            flat(pair.unlessPlanChanged(Cause.MARKET), bill -> Priced.of(bill, Line.Kind.MARKET));
        }
    }

    /** A tier or band that only one bill reaches shows no change of price. */
    private void energy() {
        Map<String, Priced> before = Priced.energyOf(pair.before());
        BigDecimal was = before.values().stream().map(Priced::yen).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal atOldPrices = BigDecimal.ZERO;
        for (Map.Entry<String, Priced> each : Priced.energyOf(pair.after()).entrySet()) {
            Priced now = each.getValue();
            BigDecimal old = before.getOrDefault(each.getKey(), now).of(now.kwh());
            tally.add(pair.unlessPlanChanged(Cause.PRICES), now.yen().subtract(old));
            atOldPrices = atOldPrices.add(old);
        }
        BigDecimal change = atOldPrices.subtract(was);
        Optional<Cause> reshaped = reshapedBy();
        BigDecimal volume =
                reshaped.isEmpty() ? change : meanPrice(was, atOldPrices).multiply(BigDecimal.valueOf(pair.moreKwh()));
        tally.addVolume(volume);
        reshaped.ifPresent(cause -> tally.add(cause, change.subtract(volume)));
    }

    private BigDecimal meanPrice(BigDecimal was, BigDecimal atOldPrices) {
        if (pair.before().kwh() > 0) {
            return Priced.per(was, pair.before().kwh());
        }
        return Priced.per(atOldPrices, Math.max(1, pair.after().kwh()));
    }

    /** What besides their number has moved kWh from one price to another. */
    private Optional<Cause> reshapedBy() {
        if (pair.planChanged()) {
            return Optional.of(Cause.PLAN);
        }
        if (pair.lines().anyMatch(Priced::isTimed)) {
            return Optional.of(Cause.TIMING);
        }
        if (pair.shareRatio().compareTo(BigDecimal.ONE) != 0) {
            return Optional.of(Cause.DAYS);
        }
        if (pair.differ(Piece::widths)) {
            return Optional.of(Cause.PRICES);
        }
        // The tiers of a period that is cut in pieces are rounded piece by piece.
        return pair.moreKwh() == 0 ? Optional.of(Cause.ROUNDING) : Optional.empty();
    }
}
