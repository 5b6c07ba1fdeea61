package kenshin.console.view;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.text.MessageFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kenshin.core.Counts;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.core.UsagePeriod;
import kenshin.core.Yen;
import kenshin.nightly.RunRecord;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.AbstractMessageSource;

/** Values as a page shows them. Templates know it as {@code w}. */
@API(status = INTERNAL)
public record ValueFormat(Language language, ZoneId zone) {
    private static final String BUNDLE = "console";
    private static final Pattern FILE_AND_LINE = Pattern.compile("(.+):(\\d+)");

    /** Lets a template write {@code #{runs.title}} for the key {@code console.runs.title}, with any value as argument. */
    public static final class PageMessages extends AbstractMessageSource {
        private final ZoneId zone;

        public PageMessages(ZoneId zone) {
            this.zone = zone;
            setAlwaysUseMessageFormat(true);
        }

        @Override
        protected @Nullable MessageFormat resolveCode(String code, Locale locale) {
            ResourceBundle texts = Language.of(locale).bundle(BUNDLE);
            String key = BUNDLE + "." + code;
            return texts.containsKey(key) ? new MessageFormat(texts.getString(key), Locale.ROOT) : null;
        }

        @Override
        protected Object[] resolveArguments(Object @Nullable [] arguments, @Nullable Locale locale) {
            ValueFormat words = new ValueFormat(languageOfRequest(), zone);
            return arguments == null
                    ? new Object[0]
                    : Arrays.stream(arguments).map(words::of).toArray();
        }
    }

    public static Language languageOfRequest() {
        return Language.of(LocaleContextHolder.getLocale());
    }

    public String of(@Nullable Object value) {
        if (value instanceof Message message) {
            return ScreenWording.of(message, language);
        }
        if (value instanceof Yen yen) {
            return yen.grouped();
        }
        if (value instanceof Long || value instanceof Integer) {
            return Counts.grouped(((Number) value).longValue());
        }
        if (value instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        }
        if (value instanceof Instant instant) {
            return dates().in("time", instant.atZone(zone));
        }
        if (value instanceof LocalDate date) {
            return dates().date(date);
        }
        if (value instanceof YearMonth month) {
            return dates().month(month);
        }
        if (value instanceof UsagePeriod period) {
            return dates().span(period.start(), period.lastDay());
        }
        return Objects.toString(value, "");
    }

    /** For a preview, which must not read as if it had happened. */
    public String foreseen(Message message) {
        return ScreenWording.foreseen(message, language);
    }

    /** A text of any bundle, where {@code #{...}} has only the console's own. */
    public String text(String key, Object... arguments) {
        return of(Message.of(key, Arrays.stream(arguments).map(this::of).toArray()));
    }

    public boolean knows(String key) {
        return ScreenWording.knows(key, language);
    }

    /** Always with two decimals, so that a column of a bill's lines aligns. */
    public String sen(Yen amount) {
        return String.format(Locale.ROOT, "%,.2f", amount.toDecimal());
    }

    public String signed(Yen difference) {
        return (difference.isPositive() ? "+" : "") + difference.grouped();
    }

    /** With its weekday, as a deadline needs. */
    public String day(LocalDate date) {
        return fullDay(date);
    }

    public String fullDay(LocalDate date) {
        return dates().in("full_day", date);
    }

    /** For text that was stored with its dates as in a file. */
    public String dated(String stored) {
        return ScreenDates.closeUp(dates().within(stored));
    }

    /** The name of a {@code retailer}, {@code plan}, {@code area}, fuel {@code scheme} or {@code adjustment}. */
    public String named(String kind, String id) {
        return TariffNames.ofRequest().of(kind, id);
    }

    /** A notice's place, with its line in words. */
    public String place(String place) {
        Matcher line = FILE_AND_LINE.matcher(place);
        return line.matches() ? language.text("console.format.line", line.group(1), line.group(2)) : dated(place);
    }

    public String monthOfYear(YearMonth month) {
        return format("MMM", month);
    }

    public String weekday(LocalDate date) {
        return format("E", date);
    }

    public String took(RunRecord run) {
        Instant end = run.endedAt();
        long seconds = end == null ? 0 : Duration.between(run.startedAt(), end).toSeconds();
        return end == null ? "" : String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
    }

    /** The name of a stored code; the code itself if it has none, as one from another release may not. */
    public String name(String kind, String code) {
        String key = BUNDLE + "." + kind + "." + code.toLowerCase(Locale.ROOT);
        return language.bundle(BUNDLE).containsKey(key) ? language.text(key) : code;
    }

    private ScreenDates dates() {
        return new ScreenDates(language);
    }

    private String format(String pattern, TemporalAccessor time) {
        return DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language.code()))
                .format(time);
    }
}
