package kenshin.core;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Tells whether one id is what a spreadsheet makes of another when it takes it for a number or a date. */
@API(status = INTERNAL)
public final class ExcelDamage {
    private static final int DIGITS_KEPT = 15;
    private static final Pattern WHOLE_NUMBER = Pattern.compile("0*(\\d+?)(?:\\.0+)?");
    private static final Pattern DECIMAL = Pattern.compile("\\d+(\\.\\d+)?");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern TAKEN_FOR_A_DATE = Pattern.compile("\\d{1,4}([-/:]\\d{1,4}){1,2}");
    private static final Pattern SHOWN_AS_A_DATE =
            Pattern.compile("\\d+月\\d+日|\\d{4}年\\d+月(\\d+日)?|\\d+-[A-Za-z]{3}(-\\d+)?"
                    + "|[A-Za-z]{3}-\\d+|\\d+/\\d+/\\d+|\\d{4}-\\d\\d-\\d\\d|\\d+:\\d\\d(:\\d\\d)?|[34]\\d{4}");

    private static final Pattern NOT_DIGITS = Pattern.compile("\\D+");
    private static final Pattern YEAR = Pattern.compile("^20\\d\\d(?=\\d{3})");

    /** How a clerk numbers a second one by hand, as in 7-2 or A7B. */
    private static final Pattern MARKED_AS_ANOTHER = Pattern.compile("[1-9]\\d*-\\d|.*[A-Za-z]");

    private ExcelDamage() {}

    /** A whole number without its leading zeros; any other id as it is. */
    public static String withoutZeros(String id) {
        Matcher number = WHOLE_NUMBER.matcher(id);
        return number.matches() ? number.group(1) : id;
    }

    public static boolean differInZerosAtMost(String one, String other) {
        return withoutZeros(one).equals(withoutZeros(other));
    }

    /** Cut to 15 digits, without a fraction's last zeros, or shown as a date. These lose too much to be sure. */
    public static boolean mayBeOneId(String one, String other) {
        return mayBecome(one, other) || mayBecome(other, one);
    }

    /** Whether one is a bare number, and the other that number under a format such as {@code "A"000} or {@code "2024"0000}. */
    public static boolean differInFormatAtMost(String one, String other) {
        return isShownAs(one, other) || isShownAs(other, one);
    }

    private static boolean isShownAs(String number, String shown) {
        if (!DIGITS.matcher(number).matches()
                || MARKED_AS_ANOTHER.matcher(shown).matches()) {
            return false;
        }
        return Stream.concat(
                        NOT_DIGITS.splitAsStream(shown),
                        Stream.of(NOT_DIGITS.matcher(shown).replaceAll("")))
                .flatMap(digits -> Stream.of(digits, YEAR.matcher(digits).replaceFirst("")))
                .anyMatch(digits -> differInZerosAtMost(digits, number));
    }

    private static boolean mayBecome(String typed, String saved) {
        if (DECIMAL.matcher(typed).matches() && DECIMAL.matcher(saved).matches()) {
            BigDecimal number = new BigDecimal(typed);
            return Stream.of(RoundingMode.DOWN, RoundingMode.HALF_UP)
                    .anyMatch(mode ->
                            number.round(new MathContext(DIGITS_KEPT, mode)).compareTo(new BigDecimal(saved)) == 0);
        }
        return TAKEN_FOR_A_DATE.matcher(typed).matches()
                && SHOWN_AS_A_DATE.matcher(saved).matches()
                && !shapeOf(typed).equals(shapeOf(saved));
    }

    private static String shapeOf(String id) {
        return DIGITS.matcher(id).replaceAll("0");
    }
}
