package kenshin.formats.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Exact numbers as people write them. The result has no trailing zeros, so equal numbers are equal objects. */
final class Numbers {
    private static final int MAX_CHARS = 48;
    private static final int MAX_LONG_DIGITS = 18;
    private static final Map<Quantity, Pattern> UNITS = Arrays.stream(Quantity.values())
            .collect(Collectors.toUnmodifiableMap(quantity -> quantity, quantity -> Pattern.compile(quantity.units())));
    private static final Pattern SIGNED = Pattern.compile("(?:[-▲△] ?(.+))|\\((.+)\\)|\\+?(.+)");
    private static final Pattern PLAIN = Pattern.compile("\\d+\\.?|\\d*\\.\\d+");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([, ])\\d{3}(?:\\1\\d{3})*(?:\\.\\d+)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d+,\\d+");
    private static final Pattern POINT_GROUPED = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

    private Numbers() {}

    /**
     * Reads narrowed text.
     *
     * @param decimalComma whether the file comes from a place where 0,5 is a half
     */
    static Optional<BigDecimal> parse(String text, Quantity quantity, boolean decimalComma) {
        BigDecimal plain = plain(text);
        if (plain != null) {
            return Optional.of(plain);
        }
        if (text.length() > MAX_CHARS) {
            return Optional.empty();
        }
        Matcher signed = SIGNED.matcher(withoutUnits(text, quantity));
        if (!signed.matches()) {
            return Optional.empty();
        }
        if (signed.group(3) != null) {
            return unsigned(signed.group(3), decimalComma);
        }
        return unsigned(signed.group(signed.group(1) != null ? 1 : 2), decimalComma)
                .map(BigDecimal::negate);
    }

    /** Whether one reader would see a thousands separator and another a decimal mark. */
    static boolean isAmbiguous(String text, Quantity quantity, boolean decimalComma) {
        if (quantity.decimals() < 3) {
            return text.indexOf('.') > 0
                    && quantity != Quantity.YEN_PER_KWH
                    && POINT_GROUPED.matcher(digitsOf(text)).matches();
        }
        return decimalComma
                && DECIMAL_COMMA.matcher(digitsOf(text)).matches()
                && GROUPED.matcher(digitsOf(text)).matches();
    }

    private static String digitsOf(String text) {
        return text.replaceAll("[^\\d.,]", "");
    }

    private static String withoutUnits(String text, Quantity quantity) {
        return Objects.requireNonNull(UNITS.get(quantity))
                .matcher(text.toLowerCase(Locale.ROOT))
                .replaceAll("$1");
    }

    private static Optional<BigDecimal> unsigned(String text, boolean decimalComma) {
        String digits;
        if (PLAIN.matcher(text).matches()) {
            digits = text;
        } else if (GROUPED.matcher(text).matches()) {
            digits = text.replace(",", "").replace(" ", "");
        } else if (decimalComma && DECIMAL_COMMA.matcher(text).matches()) {
            digits = text.replace(',', '.');
        } else {
            return Optional.empty();
        }
        BigDecimal number = new BigDecimal(digits).stripTrailingZeros();
        return Optional.of(number.scale() < 0 ? number.setScale(0) : number);
    }

    /** The fast path: digits with at most one point among them. */
    private static @Nullable BigDecimal plain(String text) {
        int length = text.length();
        if (length == 0 || length > MAX_LONG_DIGITS) {
            return null;
        }
        long unscaled = 0;
        int scale = 0;
        for (int index = 0; index < length; index++) {
            char c = text.charAt(index);
            if (c >= '0' && c <= '9') {
                unscaled = unscaled * 10 + (c - '0');
            } else if (c == '.' && scale == 0 && index < length - 1) {
                scale = length - 1 - index;
            } else {
                return null;
            }
        }
        while (scale > 0 && unscaled % 10 == 0) {
            unscaled /= 10;
            scale--;
        }
        return BigDecimal.valueOf(unscaled, scale);
    }
}
