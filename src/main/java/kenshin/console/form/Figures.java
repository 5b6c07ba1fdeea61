package kenshin.console.form;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import kenshin.core.Yen;

/** Numbers as a clerk types them, in either width. A comma that does not stand before three digits is a slip. */
final class Figures {
    private static final Pattern NUMBER = Pattern.compile("-?(\\d{1,12}|\\d{1,3}(,\\d{3}){1,3})(\\.\\d{1,6})?");

    private Figures() {}

    static Optional<BigDecimal> number(String typed) {
        // A Japanese keyboard gives 、 for a comma, 。 for a point and ー for a minus.
        String text = narrow(typed).replace('、', ',').replace('。', '.').replaceFirst("^[−ー▲△]", "-");
        return NUMBER.matcher(text).matches() ? Optional.of(new BigDecimal(text.replace(",", ""))) : Optional.empty();
    }

    /** Whole yen, above zero. A point is refused, as 1.000 may be meant for a thousand. */
    static Optional<Yen> yen(String typed) {
        return whole(narrow(typed).replaceAll("^[¥\\\\] ?| ?円$", "")).map(Yen::of);
    }

    static Optional<Integer> count(String typed) {
        return whole(typed)
                .filter(count -> count.compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) <= 0)
                .map(BigDecimal::intValueExact);
    }

    private static Optional<BigDecimal> whole(String typed) {
        return number(typed).filter(number -> number.scale() == 0 && number.signum() > 0);
    }

    private static String narrow(String typed) {
        return Normalizer.normalize(typed, Normalizer.Form.NFKC).strip();
    }
}
