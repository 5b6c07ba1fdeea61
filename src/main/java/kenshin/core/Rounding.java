package kenshin.core;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The ways in which supply terms drop digits (端数処理). Each treats a negative amount as its mirror image. */
public enum Rounding {
    /** Toward zero (切り捨て). */
    CUT(RoundingMode.DOWN),
    /** Half away from zero (四捨五入). */
    HALF_UP(RoundingMode.HALF_UP),
    /** Away from zero (切り上げ). */
    UP(RoundingMode.UP);

    private final RoundingMode mode;

    Rounding(RoundingMode mode) {
        this.mode = mode;
    }

    /** Keeps that many decimals; -2 gives a multiple of 100. */
    public BigDecimal apply(BigDecimal value, int decimals) {
        BigDecimal rounded = value.setScale(decimals, mode);
        return decimals < 0 ? rounded.setScale(0, RoundingMode.UNNECESSARY) : rounded;
    }

    /** Divides and rounds in one step, so that a repeating fraction is never rounded twice. */
    public BigDecimal divide(BigDecimal dividend, BigDecimal divisor, int decimals) {
        return dividend.divide(divisor, decimals, mode);
    }

    public long toWhole(BigDecimal value) {
        return apply(value, 0).longValueExact();
    }
}
