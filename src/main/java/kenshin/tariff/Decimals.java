package kenshin.tariff;

import java.math.BigDecimal;

/** One spelling for each number, so that a bill does not depend on the zeros that a file or a database added. */
public final class Decimals {
    private Decimals() {}

    /** With no needless decimals: {@code 260}, {@code 0.4}. */
    public static BigDecimal plain(BigDecimal value) {
        return withAtLeast(0, value);
    }

    /** With two decimals, or as many as it needs: {@code 7.00}, {@code 0.136}. */
    public static BigDecimal price(BigDecimal value) {
        return withAtLeast(2, value);
    }

    private static BigDecimal withAtLeast(int decimals, BigDecimal value) {
        if (value.scale() == decimals) {
            return value;
        }
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < decimals ? stripped.setScale(decimals) : stripped;
    }
}
