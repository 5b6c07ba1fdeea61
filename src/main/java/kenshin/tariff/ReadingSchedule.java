package kenshin.tariff;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kenshin.core.Area;
import kenshin.core.Message;
import org.apiguardian.api.API;

/** The grid operators' scheduled reading dates (検針日程), by area, reading district (基準検針日) and billing month. */
@API(status = INTERNAL)
public final class ReadingSchedule {
    public static final ReadingSchedule NONE = new ReadingSchedule(List.of());

    private static final Pattern NUMBERED_DISTRICT = Pattern.compile("0*([0-9]+)(?:\\.0)?日?");
    private static final int FEWEST_DAYS = 20;
    private static final int MOST_DAYS = 40;

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** One district's reading date for one billing month. */
    public record Entry(Area area, String district, YearMonth month, LocalDate readingDate) {
        public String key() {
            return keyOf(area, district, month);
        }
    }

    /** Of two entries for one district and month, the later counts. */
    public ReadingSchedule(List<Entry> entries) {
        entries.forEach(entry -> this.entries.put(entry.key(), entry));
    }

    /** One spelling: 07, 7 and 7日 are the same district, since a spreadsheet drops the zero. */
    public static String district(String written) {
        Matcher number = NUMBERED_DISTRICT.matcher(written);
        return number.matches() ? number.group(1) : written;
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    public List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    public Optional<LocalDate> readingDate(Area area, String district, YearMonth month) {
        return Optional.ofNullable(entries.get(keyOf(area, district, month))).map(Entry::readingDate);
    }

    /** What is wrong with a month's date, if it is too near the month before's or too far from it to be right. */
    public Optional<Message> doubtAbout(Area area, String district, YearMonth month) {
        return readingDate(area, district, month)
                .flatMap(date -> readingDate(area, district, month.minusMonths(1))
                        .filter(before -> before.plusDays(FEWEST_DAYS).isAfter(date)
                                || before.plusDays(MOST_DAYS).isBefore(date))
                        .map(before -> Message.of(
                                "tariff.reading_dates_apart", area, district, before, date, FEWEST_DAYS, MOST_DAYS)));
    }

    private static String keyOf(Area area, String district, YearMonth month) {
        return area.code() + "/" + district + "/" + month;
    }
}
