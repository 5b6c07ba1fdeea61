package kenshin.formats.table;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Dates and months as Japanese offices write them. A form whose order or century is in doubt is not read. */
public final class Dates {
    static final int FIRST_YEAR = 1950;
    static final int LAST_YEAR = 2099;

    /** Day 0 of a spreadsheet's serial numbers, for dates from March 1900. */
    static final LocalDate SERIAL_EPOCH = LocalDate.of(1899, 12, 30);

    private static final int MAX_CHARS = 48;
    private static final Map<String, Integer> YEAR_BEFORE_ERA =
            Map.of("令", 2018, "r", 2018, "平", 1988, "h", 1988, "昭", 1925, "s", 1925);
    private static final List<String> MONTH_NAMES = List.of(
            "january",
            "february",
            "march",
            "april",
            "may",
            "june",
            "july",
            "august",
            "september",
            "october",
            "november",
            "december");

    private static final String YEAR = "(?<y>\\d{4}|(?:令和?|平成?|昭和?|[rhs])\\.? ?(?:\\d{1,2}|元))";
    private static final String WEEKDAY = "(?: ?\\((?:[月火水木金土日](?:曜日?)?|[a-z]{3})\\)| ?[月火水木金土日]曜日?)?";
    // A time in another zone could fall on another day in Japan, unless it is midnight UTC.
    private static final String TIME =
            "(?:[ t](?:(?:[01]?\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d(?:\\.\\d+)?)?(?: ?[ap]m| ?\\+09(?::?00)?)?|00:00:00(?:\\.0+)?(?:z|\\+00:00)))?";
    private static final List<Pattern> DATE_FORMS = forms(
            YEAR + " ?[-/.年] *(?<m>\\d{1,2}) ?[-/.月] *(?<d>\\d{1,2}) ?日?" + WEEKDAY + TIME,
            "(?<y>\\d{4}|[rhs]\\d\\d)(?<m>\\d\\d)(?<d>\\d\\d)" + TIME,
            "(?<d>\\d{1,2})[- ](?<m>[a-z]{3,9})\\.?[- ](?<y>\\d{4})",
            "(?<m>[a-z]{3,9})\\.? (?<d>\\d{1,2}),? (?<y>\\d{4})");
    // 2024.1 is left out: it is what a spreadsheet makes of 2024.10.
    private static final List<Pattern> MONTH_FORMS = forms(
            "(?!\\d{4}\\.1$)" + YEAR + " ?[-/.年] *(?<m>\\d{1,2}) ?(?:月 ?[分度]?|分)?",
            "(?<y>\\d{4}|[rhs]\\d\\d)(?<m>\\d\\d)(?:月?分)?",
            "(?<m>[a-z]{3,9})[- ](?<y>\\d{4}|\\d\\d)");
    private static final Pattern ERA_YEAR = Pattern.compile("(\\D)\\D*?(\\d+|元)");
    private static final Pattern SERIAL = Pattern.compile("(\\d{5}|\\d{7})(?:\\.\\d+)?");
    private static final Pattern SHORT_ERA_DATE = Pattern.compile("\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])");

    private Dates() {}

    public static Optional<LocalDate> parseDate(String text) {
        return inAnyYear(text).filter(date -> isSane(date.getYear()));
    }

    /** Also takes a month's first day, which is what a spreadsheet makes of a month. */
    public static Optional<YearMonth> parseMonth(String text) {
        Optional<LocalDate> first = isIso(text, "0000-00")
                ? date(number(text, 0, 4), number(text, 5, 7), 1)
                : match(MONTH_FORMS, text)
                        .flatMap(form -> date(year(form), month(form), 1))
                        .or(() -> inAnyYear(text));
        return first.flatMap(Dates::monthStartingOn);
    }

    static Optional<YearMonth> monthStartingOn(LocalDate date) {
        return date.getDayOfMonth() == 1 && isSane(date.getYear())
                ? Optional.of(YearMonth.from(date))
                : Optional.empty();
    }

    static Optional<LocalDate> inAnyYear(String text) {
        if (isIso(text, "0000-00-00")) {
            return date(number(text, 0, 4), number(text, 5, 7), number(text, 8, 10));
        }
        return match(DATE_FORMS, text)
                .flatMap(form -> date(year(form), month(form), Integer.parseInt(form.group("d"))));
    }

    /** A spreadsheet's day number, unless it could be a date such as 60610 for 令和6年6月10日. */
    static Optional<LocalDate> fromSerial(String text) {
        Matcher serial = SERIAL.matcher(text);
        return serial.matches() && !SHORT_ERA_DATE.matcher(text).matches()
                ? Optional.of(SERIAL_EPOCH.plusDays(Integer.parseInt(serial.group(1))))
                : Optional.empty();
    }

    static boolean isSane(int year) {
        return year >= FIRST_YEAR && year <= LAST_YEAR;
    }

    private static List<Pattern> forms(String... forms) {
        return Arrays.stream(forms).map(Pattern::compile).toList();
    }

    private static Optional<Matcher> match(List<Pattern> forms, String text) {
        String narrow = CellText.narrow(text).toLowerCase(Locale.ROOT);
        return narrow.length() > MAX_CHARS
                ? Optional.empty()
                : forms.stream()
                        .map(form -> form.matcher(narrow))
                        .filter(Matcher::matches)
                        .findFirst();
    }

    private static int year(Matcher form) {
        String year = form.group("y");
        if (Character.isDigit(year.charAt(0))) {
            int written = Integer.parseInt(year);
            return year.length() == 2 ? FIRST_YEAR + Math.floorMod(written - FIRST_YEAR, 100) : written;
        }
        Matcher era = ERA_YEAR.matcher(year);
        if (!era.matches()) {
            return 0;
        }
        int ofEra = era.group(2).equals("元") ? 1 : Integer.parseInt(era.group(2));
        return ofEra == 0 ? 0 : YEAR_BEFORE_ERA.getOrDefault(era.group(1), 0) + ofEra;
    }

    private static int month(Matcher form) {
        String month = form.group("m");
        if (Character.isDigit(month.charAt(0))) {
            return Integer.parseInt(month);
        }
        return IntStream.rangeClosed(1, 12)
                .filter(number -> MONTH_NAMES.get(number - 1).startsWith(month))
                .findFirst()
                .orElse(0);
    }

    private static Optional<LocalDate> date(int year, int month, int day) {
        boolean exists =
                month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year));
        return exists ? Optional.of(LocalDate.of(year, month, day)) : Optional.empty();
    }

    private static boolean isIso(String text, String shape) {
        if (text.length() != shape.length()) {
            return false;
        }
        for (int index = 0; index < shape.length(); index++) {
            char c = text.charAt(index);
            if (shape.charAt(index) == '0' ? c < '0' || c > '9' : c != '-' && c != '/') {
                return false;
            }
        }
        return true;
    }

    private static int number(String text, int from, int to) {
        return Integer.parseInt(text, from, to, 10);
    }
}
