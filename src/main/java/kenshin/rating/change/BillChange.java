package kenshin.rating.change;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kenshin.core.Rounding;
import kenshin.core.Yen;
import kenshin.rating.Bill;
import kenshin.rating.Line;
import org.apiguardian.api.API;

/**
 * The difference between two bills, split by cause, from nothing but the bills. A change of quantity is valued at the
 * earlier prices, and a change of price on the later quantities. The method is our own.
 *
 * @param parts in whole yen and never zero; they add up to the difference
 */
@API(status = API.Status.INTERNAL)
public record BillChange(Yen difference, Map<Cause, Yen> parts) {
    private static final int MAIN_CAUSES = 2;

    public static BillChange between(Bill before, Bill after) {
        Tally tally = new Tally(
                before.kwh(),
                before.period().days(),
                after.kwh(),
                after.period().days());
        BillPair pair = new BillPair(before, after);
        new KwhCharges(pair, tally).split();
        new FixedCharges(pair, tally).split();
        return tally.toChange(after.total().minus(before.total()), Cause.ROUNDING);
    }

    /** From a bill of which only the totals are known, so its kWh are valued at the later bill's mean price. */
    public static BillChange fromTotals(long kwh, int days, Yen total, Bill after) {
        Tally tally = new Tally(kwh, days, after.kwh(), after.period().days());
        if (after.kwh() > 0) {
            Yen byKwh = Yen.sum(after.lines(), line -> line.kind().isPerKwh() ? line.amount() : Yen.ZERO);
            tally.addVolume(Priced.per(byKwh.times(after.kwh() - kwh).toDecimal(), after.kwh()));
        }
        return tally.toChange(after.total().minus(total), Cause.UNITEMISED);
    }

    /** The price per kWh behind the fuel, market, subsidy or levy part, to 0.01 yen; zero if the bill has none. */
    public static BigDecimal unitOf(Bill bill, Line.Kind kind) {
        Optional<Priced> priced = kind == Line.Kind.FUEL ? Priced.fuelOf(bill) : Priced.of(bill, kind);
        return Rounding.HALF_UP.apply(priced.map(Priced::price).orElse(BigDecimal.ZERO), 2);
    }

    public Yen of(Cause cause) {
        return parts.getOrDefault(cause, Yen.ZERO);
    }

    /** The largest part that goes the way of the difference, and the next if it is at least half as large. */
    public List<Cause> mainCauses() {
        List<Cause> along = parts.keySet().stream()
                .filter(cause -> weight(cause) > 0)
                .sorted(Comparator.comparingLong(this::weight).reversed())
                .limit(MAIN_CAUSES)
                .toList();
        return along.stream()
                .filter(cause -> 2 * weight(cause) >= weight(along.get(0)))
                .toList();
    }

    private long weight(Cause cause) {
        return of(cause).sen() * Long.signum(difference.sen());
    }
}
