package kenshin.formats.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Turns a workbook's numbers into text. Only a cell's style tells a date or a time from any other number. */
final class NumberStyles {
    /** All that a spreadsheet keeps; further digits are the noise of binary fractions. */
    private static final MathContext DIGITS = new MathContext(15, RoundingMode.HALF_UP);

    private static final LocalDate EPOCH_1904 = LocalDate.of(1904, 1, 1);
    private static final BigDecimal MINUTES_PER_DAY = BigDecimal.valueOf(24 * 60);
    private static final BigDecimal LAST_SERIAL = BigDecimal.valueOf(2_958_466);
    private static final int MAX_NUMBER_CHARS = 64;
    /** The built-in formats for dates and times, with those of the Japanese edition. */
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[(?!h+])[^]]*]|[\\\\_*].|general|g/標準|e[-+]");

    private final List<Style> styles = new ArrayList<>();
    private final boolean from1904;

    NumberStyles(boolean from1904) {
        this.from1904 = from1904;
    }

    void read(XmlPart part) {
        Map<String, Style> custom = new HashMap<>();
        String name = part.nextIn("cellXfs");
        for (; name != null && !name.equals("cellXfs"); name = part.nextIn("cellXfs")) {
            if (name.equals("numFmt")) {
                custom.put(part.attribute("numFmtId"), Style.of(part.attribute("formatCode")));
            }
        }
        for (; name != null; name = part.nextIn("cellXfs")) {
            if (name.equals("xf")) {
                String id = part.attribute("numFmtId");
                styles.add(custom.getOrDefault(
                        id, new Style(BUILT_IN_DATE.matcher(id).matches(), 0)));
            }
        }
    }

    boolean countsFrom1904() {
        return from1904;
    }

    /** A number of more digits than a spreadsheet keeps stays in E notation, which no column accepts. */
    String textOf(String stored, int styleIndex) {
        if (stored.length() > MAX_NUMBER_CHARS) {
            throw XmlPart.damaged();
        }
        BigDecimal number = new BigDecimal(stored.strip(), DIGITS).stripTrailingZeros();
        if (Math.abs((long) number.precision() - number.scale()) > DIGITS.getPrecision()) {
            return String.format(Locale.ROOT, "%.5E", number);
        }
        Style style = styleIndex >= 0 && styleIndex < styles.size() ? styles.get(styleIndex) : new Style(false, 0);
        if (style.isDate() && number.signum() >= 0 && number.compareTo(LAST_SERIAL) < 0) {
            return dateOrTime(number);
        }
        String plain = number.toPlainString();
        boolean padded = number.signum() >= 0 && number.scale() <= 0 && plain.length() < style.digits();
        return padded ? "0".repeat(style.digits() - plain.length()) + plain : plain;
    }

    private String dateOrTime(BigDecimal days) {
        if (days.compareTo(BigDecimal.ONE) <= 0) {
            int minutes = days.multiply(MINUTES_PER_DAY)
                    .setScale(0, RoundingMode.HALF_UP)
                    .intValue();
            return String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60);
        }
        return (from1904 ? EPOCH_1904 : Dates.SERIAL_EPOCH)
                .plusDays(days.longValue())
                .toString();
    }

    /** A format such as 000000 has {@code digits}: it shows an id with the zeros that the number lacks. */
    private record Style(boolean isDate, int digits) {
        static Style of(String code) {
            String symbols = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
            return new Style(
                    symbols.chars().anyMatch(c -> "ymdhge".indexOf(c) >= 0),
                    code.matches("0{1,32}") ? code.length() : 0);
        }
    }
}
