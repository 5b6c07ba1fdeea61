package kenshin.rating;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Yen;
import kenshin.tariff.Decimals;

/** Numbers as a working shows them: grouped in thousands, with every digit that they have. */
final class Figures {
    private Figures() {}

    static String plain(BigDecimal value) {
        return grouped(Decimals.plain(value));
    }

    static String price(BigDecimal value) {
        return grouped(Decimals.price(value));
    }

    /** What stands between a formula and its amount: an equals sign, or the exact result and an arrow. */
    static String equalTo(BigDecimal exact, Yen amount) {
        return exact.compareTo(amount.toDecimal()) == 0 ? " =" : " = " + price(exact) + " →";
    }

    static String joined(Stream<?> values, String separator) {
        return values.map(Object::toString).collect(Collectors.joining(separator));
    }

    private static String grouped(BigDecimal value) {
        return String.format(Locale.ROOT, "%,." + value.scale() + "f", value);
    }
}
