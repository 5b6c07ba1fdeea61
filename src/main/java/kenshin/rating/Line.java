package kenshin.rating;

import java.math.BigDecimal;
import kenshin.core.Coded;
import kenshin.core.Message;
import kenshin.core.Yen;
import org.jspecify.annotations.Nullable;

/**
 * One line of a bill (明細).
 *
 * @param piece an index into {@link Bill#pieces}, or {@link #WHOLE_BILL}
 * @param detail what the label needs besides the kind: a tier's number, a name from the tariff, a size, a percentage
 * @param quantity kWh where {@link Kind#isPerKwh}, else 1
 * @param unitPrice per kWh, or a whole month's for a basic or minimum charge; null where there is no single price
 */
public record Line(
        Kind kind,
        int piece,
        String detail,
        long quantity,
        @Nullable BigDecimal unitPrice,
        Yen amount) {
    public static final int WHOLE_BILL = -1;

    /** What a line charges for. */
    public enum Kind implements Coded {
        BASIC(Column.BASIC, false),
        BASIC_HALVED(Column.BASIC, false),
        MINIMUM_CHARGE(Column.BASIC, false),
        /** One of several tiers that have no names. */
        TIER(Column.ENERGY, true),
        /** A named tier, or a plan's only one. */
        ENERGY(Column.ENERGY, true),
        BAND(Column.ENERGY, true),
        MARKET(Column.MARKET, true),
        SURCHARGE(Column.SURCHARGE, true),
        FUEL(Column.FUEL, true),
        SUBSIDY(Column.SUBSIDY, true),
        PERCENT_DISCOUNT(Column.OTHER, false),
        MINIMUM_TOP_UP(Column.OTHER, false),
        DEBIT_DISCOUNT(Column.OTHER, false),
        ROUNDING(null, false),
        LEVY(Column.LEVY, true);

        private final @Nullable Column column;
        private final boolean perKwh;

        Kind(@Nullable Column column, boolean perKwh) {
            this.column = column;
            this.perKwh = perKwh;
        }

        /** Null for the rounding line. */
        public @Nullable Column column() {
            return column;
        }

        public boolean isPerKwh() {
            return perKwh;
        }
    }

    static Line perKwh(Kind kind, int piece, String detail, long kwh, BigDecimal price) {
        return new Line(kind, piece, detail, kwh, price, Yen.cut(price.multiply(BigDecimal.valueOf(kwh))));
    }

    static Line lump(Kind kind, int piece, String detail, Yen amount) {
        return new Line(kind, piece, detail, 1, null, amount);
    }

    public Message label() {
        return switch (kind) {
            case BASIC -> detail.isEmpty() ? Message.of("rating.line.basic") : named("rating.line.basic_size");
            case BASIC_HALVED -> Message.of("rating.line.basic_halved");
            case MINIMUM_CHARGE -> named("rating.line.minimum_charge");
            case TIER -> named("rating.line.tier");
            case ENERGY -> detail.isEmpty() ? Message.of("rating.line.energy") : named("rating.line.named");
            case BAND -> named("rating.line.band");
            case MARKET -> Message.of("rating.line.market");
            case SURCHARGE -> named("rating.line.named");
            case FUEL -> Message.of("rating.line.fuel");
            case SUBSIDY -> Message.of("rating.line.subsidy");
            case PERCENT_DISCOUNT -> named("rating.line.percent_discount");
            case MINIMUM_TOP_UP -> named("rating.line.minimum_top_up");
            case DEBIT_DISCOUNT -> Message.of("rating.line.debit_discount");
            case ROUNDING -> Message.of("rating.line.rounding");
            case LEVY -> Message.of("rating.line.levy");
        };
    }

    private Message named(String key) {
        return Message.of(key, detail);
    }
}
