package kenshin.formats.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One of the parts, between semicolons, of a number format: places for digits, and the words around and among them. */
final class FormatSection {
    private static final Pattern CONDITION = Pattern.compile("\\[([<>=]{1,2}) ?(-?\\d{1,15}(?:\\.\\d{1,15})?)]");
    private static final Pattern CURRENCY = Pattern.compile("\\[\\$([^]-]*).*");
    private static final Pattern DATE_SYMBOL = Pattern.compile("[ymdhge]|\\[h+]");
    private static final int THOUSAND = 3;

    /** The words before each place for a whole digit. */
    private final List<String> words = new ArrayList<>();

    private final StringBuilder after = new StringBuilder();
    private @Nullable Predicate<BigDecimal> condition;
    private int zeros;
    private int decimals;
    private int commas;
    private int percents;
    private boolean pastPoint;
    private boolean general;
    private boolean text;
    private boolean date;

    /** Takes the next quoted text, bracket, escape or symbol. */
    void add(String token) {
        String symbol = token.toLowerCase(Locale.ROOT);
        switch (symbol) {
            case "0", "#", "?" -> addPlace(symbol.equals("0"));
            case "general", "g/標準", "@", "e+", "e-" -> {
                text |= symbol.equals("@");
                general = true;
                addPlace(false);
            }
            case "." -> pastPoint = true;
            case "," -> commas += words.isEmpty() ? 0 : 1;
            case "%" -> {
                percents++;
                after.append('%');
            }
            default -> {
                date |= DATE_SYMBOL.matcher(symbol).matches();
                after.append(wordsOf(token));
            }
        }
    }

    boolean isDate() {
        return date;
    }

    boolean isForText() {
        return text;
    }

    boolean hasDigits() {
        return !words.isEmpty();
    }

    @Nullable
    Predicate<BigDecimal> condition() {
        return condition;
    }

    /** The words around a text, or the words alone if the section has no place for a value. */
    String around(String value) {
        return hasDigits() ? words.get(0) + value + after : after.toString();
    }

    /** As a spreadsheet shows it, but never rounded and without thousands separators. */
    SheetCell show(BigDecimal number) {
        BigDecimal scaled = commas + percents == 0
                ? number
                : number.scaleByPowerOfTen(2 * percents - THOUSAND * commas).stripTrailingZeros();
        String digits = scaled.abs().toPlainString();
        int point = digits.contains(".") ? digits.indexOf('.') : digits.length();
        String whole = "0".repeat(Math.max(0, zeros - point)) + digits.substring(0, point);
        StringBuilder shown = new StringBuilder();
        for (int place = 0; place < words.size(); place++) {
            // Digits fill the places from the right, and the first place takes those that are left over.
            int end = Math.max(0, whole.length() - (words.size() - 1 - place));
            shown.append(words.get(place)).append(whole, place == 0 ? 0 : Math.max(0, end - 1), end);
        }
        shown.append(digits, point, digits.length()).append(after);
        String all = (number.signum() < 0 ? "-" : "") + shown.toString().strip();
        return new SheetCell(
                all,
                all.equals(number.toPlainString()) ? null : number,
                general ? BigDecimal.ZERO : scaled.subtract(scaled.setScale(decimals, RoundingMode.HALF_UP)));
    }

    private void addPlace(boolean zero) {
        commas = 0;
        if (words.isEmpty() || !(pastPoint || general)) {
            words.add(after.toString());
            after.setLength(0);
            zeros += zero || zeros > 0 ? 1 : 0;
        }
        decimals += pastPoint ? 1 : 0;
    }

    private String wordsOf(String token) {
        Matcher test = CONDITION.matcher(token);
        if (test.matches()) {
            String signs = test.group(1);
            BigDecimal bound = new BigDecimal(test.group(2));
            condition =
                    number -> signs.indexOf("<=>".charAt(number.subtract(bound).signum() + 1)) >= 0;
        }
        Matcher currency = CURRENCY.matcher(token);
        return token.length() == 1
                ? token
                : switch (token.charAt(0)) {
                    case '"' -> token.substring(1, token.length() - 1);
                    case '\\' -> token.substring(1);
                    case '[' -> currency.matches() ? currency.group(1) : "";
                    case '_', '*' -> "";
                    default -> token;
                };
    }
}
