package kenshin.rating;

import static java.util.Objects.requireNonNull;
import static kenshin.rating.Figures.price;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.util.List;
import kenshin.core.Coded;
import kenshin.core.Message;
import kenshin.core.Yen;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One line of a bill (明細).
 *
 * @param piece an index into {@link Bill#pieces}, or {@link #WHOLE_BILL}
 * @param detail what the label needs besides the kind: a tier's number, a name from the tariff, a size, a percentage
 * @param quantity kWh where {@link Kind#isPerKwh}, else 1
 * @param unitPrice per kWh, or a whole month's for a basic or minimum charge; null where there is no single price
 * @param note the words of a line whose kind and figures do not explain it
 */
public record Line(
        Kind kind,
        int piece,
        String detail,
        long quantity,
        @Nullable BigDecimal unitPrice,
        Yen amount,
        @API(status = INTERNAL) @Nullable Note note) {
    public static final int WHOLE_BILL = -1;

    public Line(Kind kind, int piece, String detail, long quantity, @Nullable BigDecimal unitPrice, Yen amount) {
        this(kind, piece, detail, quantity, unitPrice, amount, null);
    }

    /** What a rule says of its own line. It is stored with the bill, so its keys must stay in the bundles. */
    @API(status = INTERNAL)
    public record Note(Message label, List<Message> working) {
        public Note {
            working = List.copyOf(working);
        }
    }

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
        LEVY(Column.LEVY, true),
        /** A retailer's own adjustment that is not priced by the kWh. */
        ADJUSTMENT(Column.SURCHARGE, false),
        /** A fee or discount of the contract. */
        OPTION(Column.OTHER, false);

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

    static Yen sum(List<Line> lines, Column... columns) {
        long sen = 0;
        for (Line line : lines) {
            for (Column column : columns) {
                sen += line.kind.column == column ? line.amount.sen() : 0;
            }
        }
        return new Yen(sen);
    }

    Line explained(Message label, List<Message> working) {
        return new Line(kind, piece, detail, quantity, unitPrice, amount, new Note(label, working));
    }

    public Message label() {
        if (note != null) {
            return note.label();
        }
        return switch (kind) {
            case BASIC ->
                detail.isEmpty() ? Message.of("rating.line.basic") : Message.of("rating.line.basic_size", detail);
            case ENERGY, SURCHARGE, ADJUSTMENT, OPTION ->
                detail.isEmpty() ? Message.of("rating.line.energy") : Message.of("rating.line.named", detail);
            case BASIC_HALVED -> Message.of("rating.line.basic_halved");
            default -> new Message("rating.line." + kind.code(), detail.isEmpty() ? List.of() : List.of(detail));
        };
    }

    /** The working of a line that is its kWh times its price, in the words of {@code rating.work.NAME}. */
    Message product(String name) {
        return Message.of("rating.work." + name, detail, formula(), amount);
    }

    String formula() {
        BigDecimal exact = requireNonNull(unitPrice).multiply(BigDecimal.valueOf(quantity));
        return quantity + " kWh × " + price(unitPrice) + Figures.equalTo(exact, amount);
    }
}
