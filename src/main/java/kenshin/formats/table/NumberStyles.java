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

/** Turns a workbook's numbers into text. Only a cell's style tells a date, a time or an id from any other number. */
final class NumberStyles {
    /** All that a spreadsheet keeps. */
    private static final MathContext DIGITS = new MathContext(15, RoundingMode.HALF_UP);

    private static final LocalDate EPOCH_1904 = LocalDate.of(1904, 1, 1);
    private static final BigDecimal MINUTES_PER_DAY = BigDecimal.valueOf(24 * 60);
    private static final BigDecimal LAST_SERIAL = BigDecimal.valueOf(2_958_466);
    private static final int MAX_NUMBER_CHARS = 64;

    private static final Style GENERAL = Style.of("General");
    /** By their ids, with those of the Japanese edition. Signs of currency and thousands are of no account here. */
    private static final Map<Pattern, Style> BUILT_IN = Map.of(
            Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]"), Style.of("yyyy-mm-dd"),
            Pattern.compile("[1356]|3[78]|4[12]"), Style.of("0"),
            Pattern.compile("[2478]|39|4[034]"), Style.of("0.00"),
            Pattern.compile("9|10"), Style.of("0.00%"));

    private final List<Style> styles = new ArrayList<>();
    private final boolean from1904;

    NumberStyles(boolean from1904) {
        this.from1904 = from1904;
    }

    void read(XmlPart part) {
        Map<String, Style> formats = new HashMap<>();
        String name = part.nextIn("cellXfs");
        for (; name != null && !name.equals("cellXfs"); name = part.nextIn("cellXfs")) {
            if (name.equals("numFmt")) {
                String code = part.attribute("formatCode");
                requireFew(formats.size() < WorkbookLimits.FORMATS && code.length() <= WorkbookLimits.NAME_CHARS);
                formats.put(part.attribute("numFmtId"), Style.of(code));
            }
        }
        for (; name != null; name = part.nextIn("cellXfs")) {
            if (name.equals("xf")) {
                requireFew(styles.size() < WorkbookLimits.STYLES);
                styles.add(formats.computeIfAbsent(part.attribute("numFmtId"), NumberStyles::builtIn));
            }
        }
    }

    boolean countsFrom1904() {
        return from1904;
    }

    SheetCell text(String stored, int styleIndex) {
        return SheetCell.of(style(styleIndex).format().show(stored));
    }

    /** A number of more digits than a spreadsheet keeps stays in E notation, which no column accepts. */
    SheetCell number(String stored, int styleIndex) {
        if (stored.length() > MAX_NUMBER_CHARS) {
            throw XmlPart.damaged();
        }
        BigDecimal number = BinaryNoise.removedFrom(new BigDecimal(stored.strip()))
                .round(DIGITS)
                .stripTrailingZeros();
        if (Math.abs((long) number.precision() - number.scale()) > DIGITS.getPrecision()) {
            return SheetCell.of(String.format(Locale.ROOT, "%.5E", number));
        }
        Style style = style(styleIndex);
        if (style.isDate() && number.signum() >= 0 && number.compareTo(LAST_SERIAL) < 0) {
            return SheetCell.of(dateOrTime(number));
        }
        return style.isGeneral()
                ? SheetCell.of(number.toPlainString())
                : style.format().show(number);
    }

    private Style style(int index) {
        return index >= 0 && index < styles.size() ? styles.get(index) : GENERAL;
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

    private static Style builtIn(String id) {
        return BUILT_IN.entrySet().stream()
                .filter(ids -> ids.getKey().matcher(id).matches())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(GENERAL);
    }

    private static void requireFew(boolean few) {
        if (!few) {
            throw WorkbookLimits.passed(
                    "workbook.too_many_styles",
                    WorkbookLimits.STYLES,
                    WorkbookLimits.FORMATS,
                    WorkbookLimits.NAME_CHARS);
        }
    }

    private record Style(CellFormat format, boolean isDate, boolean isGeneral) {
        static Style of(String code) {
            CellFormat format = new CellFormat(code);
            return new Style(format, format.isDate(), code.equalsIgnoreCase("General"));
        }
    }
}
