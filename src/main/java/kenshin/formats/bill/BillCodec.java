package kenshin.formats.bill;

import java.time.DateTimeException;
import kenshin.core.Rounding;
import kenshin.rating.Bill;
import kenshin.rating.Estimate;
import kenshin.rating.Line;

/**
 * A bill as one short line of text: fields separated by {@code |}, the first being the format's version. Stored bills
 * are never rewritten, so a change of form takes a new version, and every old version must stay readable.
 */
public final class BillCodec {
    static final int FIRST_VERSION = 1;

    /** Adds notes, a ruled size, a fixed block's figures and the next reading date. A bill without them takes the first. */
    static final int SECOND_VERSION = 2;

    static final EnumCodes<Line.Kind> KINDS = new EnumCodes<>(Line.Kind.class, """
            B=BASIC H=BASIC_HALVED N=MINIMUM_CHARGE T=TIER E=ENERGY Z=BAND M=MARKET S=SURCHARGE F=FUEL G=SUBSIDY
            P=PERCENT_DISCOUNT U=MINIMUM_TOP_UP D=DEBIT_DISCOUNT R=ROUNDING L=LEVY A=ADJUSTMENT O=OPTION""");
    static final EnumCodes<Bill.Bounds> BOUNDS =
            new EnumCodes<>(Bill.Bounds.class, "R=REGULAR S=FIRST E=FINAL B=FIRST_AND_FINAL");
    static final EnumCodes<Rounding> ROUNDINGS = new EnumCodes<>(Rounding.class, "C=CUT H=HALF_UP U=UP");
    static final EnumCodes<Estimate.Basis> BASES =
            new EnumCodes<>(Estimate.Basis.class, "M=PREVIOUS_MONTH Y=SAME_MONTH_LAST_YEAR T=PREVIOUS_THREE_MONTHS");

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
