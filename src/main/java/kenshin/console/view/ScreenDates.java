package kenshin.console.view;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import kenshin.core.Language;

/** The one way in which a page writes a date, a month and a period. */
record ScreenDates(Language language) {
    private static final String MONTH = "(?:19|20)\\d\\d-\\d\\d";
    private static final String DATE = MONTH + "-\\d\\d";

    /** Not where it is part of a file's name or of a reference. */
    private static final Pattern STORED =
            Pattern.compile("(?<![\\w/.-])(?:(%1$s)/(%1$s)|(%1$s)|(%2$s))(?![\\w/-]|\\.\\w)".formatted(DATE, MONTH));

    /** The Japanese texts are written for 2024-06, and so add a space and a 月 of their own. */
    private static final Pattern SURPLUS = Pattern.compile("(?<=\\d月) 月?(?=分)|(?<=\\d[月日]) (?=\\p{IsHiragana}|以|付)");

    String date(LocalDate date) {
        return in("date", date);
    }

    String month(YearMonth month) {
        return in("month", month);
    }

    String span(LocalDate first, LocalDate last) {
        return language.text("console.format.span", date(first), date(last));
    }

    /** By the pattern {@code console.format.NAME}. */
    String in(String name, TemporalAccessor time) {
        return DateTimeFormatter.ofPattern(
                        language.text("console.format." + name), Locale.forLanguageTag(language.code()))
                .format(time);
    }

    /** Rewrites the dates, months and periods that a text has in their stored form. */
    String within(String text) {
        return STORED.matcher(text).replaceAll(this::rewritten);
    }

    static String closeUp(String sentence) {
        return SURPLUS.matcher(sentence).replaceAll("");
    }

    private String rewritten(MatchResult stored) {
        try {
            if (stored.group(1) != null) {
                return span(LocalDate.parse(stored.group(1)), LocalDate.parse(stored.group(2)));
            }
            return stored.group(3) == null
                    ? month(YearMonth.parse(stored.group()))
                    : date(LocalDate.parse(stored.group()));
        } catch (DateTimeException noSuchDay) {
            return stored.group();
        }
    }
}
