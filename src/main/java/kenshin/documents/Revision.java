package kenshin.documents;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import kenshin.core.Message;
import kenshin.core.Rounding;
import kenshin.core.Yen;
import kenshin.documents.layout.Wording;
import kenshin.rating.Bill;
import kenshin.tariff.ContractSize;
import org.jspecify.annotations.Nullable;

/**
 * What a draft tariff would change (料金改定の新旧比較).
 *
 * @param month the billing month whose usage and rates are priced both ways
 * @param from the first billing month of the new prices; the old ones are those of the month before
 * @param otherChanges what differs besides prices
 * @param models one for each plan that can price the model household both ways
 * @param unpriced how many of the month's invoices could not be priced both ways, and are in no figure
 */
public record Revision(
        YearMonth month,
        YearMonth from,
        List<Prices> prices,
        List<Message> otherChanges,
        List<Model> models,
        Effect overall,
        List<Effect> byPlan,
        List<Band> distribution,
        long unpriced) {

    /** The prices of one plan or fuel component. */
    public record Prices(String name, List<Price> rows) {}

    /** Null on the side that has no such price. */
    public record Price(
            Message label,
            @Nullable BigDecimal before,
            @Nullable BigDecimal after) {
        public @Nullable BigDecimal difference() {
            return before == null || after == null ? null : after.subtract(before);
        }

        public boolean isChanged() {
            return before == null || after == null || before.compareTo(after) != 0;
        }
    }

    /** One usage priced both ways. */
    public record Model(Bill before, Bill after) {
        public Yen difference() {
            return after.total().minus(before.total());
        }

        /** As in {@code 30A 260 kWh}. */
        public String household() {
            ContractSize size = after.lastPiece().size();
            return (size == null ? "" : size + " ") + Wording.kwh(after.kwh());
        }
    }

    /**
     * The sums of some invoices.
     *
     * @param name a plan's, or empty for them all
     * @param median of the differences; the lower of two in the middle
     */
    public record Effect(
            String name,
            long invoices,
            long dearer,
            long cheaper,
            Yen before,
            Yen after,
            Yen least,
            Yen median,
            Yen most) {
        public Yen difference() {
            return after.minus(before);
        }

        /** For each invoice, to the nearest yen. */
        public Yen mean() {
            return invoices == 0
                    ? Yen.ZERO
                    : Yen.of(Rounding.HALF_UP.divide(difference().toDecimal(), BigDecimal.valueOf(invoices), 0));
        }

        /** The difference in percent, to one decimal; null if there was nothing to pay before. */
        public @Nullable BigDecimal percent() {
            return before.isZero()
                    ? null
                    : Rounding.HALF_UP.divide(difference().toDecimal().movePointRight(2), before.toDecimal(), 1);
        }
    }

    /** How many invoices differ by an amount from one to the other, both included. */
    public record Band(Yen from, Yen to, long invoices) {}
}
