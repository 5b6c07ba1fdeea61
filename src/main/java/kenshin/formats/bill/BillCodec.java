package kenshin.formats.bill;

import java.time.DateTimeException;
import java.util.Map;
import kenshin.core.Rounding;
import kenshin.rating.Bill;
import kenshin.rating.Estimate;
import kenshin.rating.Line;

/**
 * A bill as one short line of text: fields separated by {@code |}, the first being the format's version. Stored bills
 * are never rewritten, so a change of form takes a new version, and every old version must stay readable.
 */
public final class BillCodec {
    static final int VERSION = 1;

    static final Letters<Line.Kind> KINDS = new Letters<>(Map.ofEntries(
            Map.entry(Line.Kind.BASIC, "B"),
            Map.entry(Line.Kind.BASIC_HALVED, "H"),
            Map.entry(Line.Kind.MINIMUM_CHARGE, "N"),
            Map.entry(Line.Kind.TIER, "T"),
            Map.entry(Line.Kind.ENERGY, "E"),
            Map.entry(Line.Kind.BAND, "Z"),
            Map.entry(Line.Kind.MARKET, "M"),
            Map.entry(Line.Kind.SURCHARGE, "S"),
            Map.entry(Line.Kind.FUEL, "F"),
            Map.entry(Line.Kind.SUBSIDY, "G"),
            Map.entry(Line.Kind.PERCENT_DISCOUNT, "P"),
            Map.entry(Line.Kind.MINIMUM_TOP_UP, "U"),
            Map.entry(Line.Kind.DEBIT_DISCOUNT, "D"),
            Map.entry(Line.Kind.ROUNDING, "R"),
            Map.entry(Line.Kind.LEVY, "L")));
    static final Letters<Bill.Bounds> BOUNDS = new Letters<>(Map.of(
            Bill.Bounds.REGULAR,
            "R",
            Bill.Bounds.FIRST,
            "S",
            Bill.Bounds.FINAL,
            "E",
            Bill.Bounds.FIRST_AND_FINAL,
            "B"));
    static final Letters<Rounding> ROUNDINGS =
            new Letters<>(Map.of(Rounding.CUT, "C", Rounding.HALF_UP, "H", Rounding.UP, "U"));
    static final Letters<Estimate.Basis> BASES = new Letters<>(Map.of(
            Estimate.Basis.PREVIOUS_MONTH, "M",
            Estimate.Basis.SAME_MONTH_LAST_YEAR, "Y",
            Estimate.Basis.PREVIOUS_THREE_MONTHS, "T"));

    private BillCodec() {}

    public static String encode(Bill bill) {
        return BillEncoder.encode(bill);
    }

    /**
     * The bill that was encoded.
     *
     * @throws IllegalArgumentException if the text is damaged, its lines do not sum to its total, or it is of a later
     *     version
     */
    public static Bill decode(String text) {
        try {
            return BillDecoder.decode(text);
        } catch (DateTimeException | ArithmeticException e) {
            throw new IllegalArgumentException("A stored bill is damaged", e);
        }
    }
}
