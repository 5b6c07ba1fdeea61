package kenshin.formats.table;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Spreadsheets calculate in binary, so 12345.6 - 12085.3 comes out as 260.30000000000109. The error is in proportion to
 * the operands, not to the result, so no count of significant digits removes it.
 */
final class BinaryNoise {
    /** The error of operands below 10^9, the most that a meter's index can be, stays beyond this decimal. */
    private static final int SOUND_DECIMALS = 6;
    /** No quantity has more. */
    private static final int MEANT_DECIMALS = 3;

    private BinaryNoise() {}

    /** A number with a long tail, and within half a millionth of a short one, is the short one. Others stay. */
    static BigDecimal removedFrom(BigDecimal number) {
        if (number.scale() <= SOUND_DECIMALS + 1) {
            return number;
        }
        if ((long) number.precision() - number.scale() < -SOUND_DECIMALS) {
            return BigDecimal.ZERO;
        }
        BigDecimal near = number.setScale(SOUND_DECIMALS, RoundingMode.HALF_UP).stripTrailingZeros();
        return near.scale() <= MEANT_DECIMALS ? near.setScale(Math.max(0, near.scale())) : number;
    }
}
