package kenshin.tariff;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import kenshin.core.HalfHours;
import kenshin.core.NationalHolidays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A time-of-use plan's bands (時間帯別料金). A half hour belongs to the first band that covers it. */
public final class TimeBands {
    private static final int NO_BAND = -1;

    private final List<TimeBand> bands;
    private final Set<MonthDay> extraHolidays;

    /** For each month's working days and holidays, the band of each half hour. */
    private final int[][] table = new int[2 * Month.values().length][];

    public TimeBands(List<TimeBand> bands, Set<MonthDay> extraHolidays) {
        this.bands = List.copyOf(bands);
        this.extraHolidays = Set.copyOf(extraHolidays);
        for (Month month : Month.values()) {
            table[row(month, false)] = bandsOfDay(bands, month, false);
            table[row(month, true)] = bandsOfDay(bands, month, true);
        }
    }

    /** A half hour that has no price. */
    public record Gap(Month month, boolean holiday, LocalTime start) {}

    public List<TimeBand> bands() {
        return bands;
    }

    public Set<MonthDay> extraHolidays() {
        return extraHolidays;
    }

    public Optional<Gap> firstGap() {
        for (int row = 0; row < table.length; row++) {
            for (int halfHour = 0; halfHour < HalfHours.PER_DAY; halfHour++) {
                if (table[row][halfHour] == NO_BAND) {
                    LocalTime start = LocalTime.MIDNIGHT.plusMinutes(30L * halfHour);
                    return Optional.of(new Gap(Month.of(row / 2 + 1), row % 2 == 1, start));
                }
            }
        }
        return Optional.empty();
    }

    /** False if earlier bands take every half hour that the band at this index covers. */
    public boolean isReached(int band) {
        return Arrays.stream(table).flatMapToInt(Arrays::stream).anyMatch(index -> index == band);
    }

    /** The half hours of such a day that fall to the band at this index, once earlier bands have taken theirs. */
    @API(status = API.Status.INTERNAL)
    public BitSet halfHoursOf(int band, Month month, boolean holiday) {
        BitSet own = new BitSet();
        IntStream.range(0, HalfHours.PER_DAY)
                .filter(halfHour -> table[row(month, holiday)][halfHour] == band)
                .forEach(own::set);
        return own;
    }

    /** Each band's watt-hours over the usage's days from {@code firstDay} up to {@code endDay}, counted from 0. */
    public long[] wattHours(HalfHours usage, int firstDay, int endDay, NationalHolidays holidays) {
        long[] sums = new long[bands.size()];
        for (int day = firstDay; day < endDay; day++) {
            int offset = day * HalfHours.PER_DAY;
            LocalDate date = usage.dayOf(offset);
            int[] bandOf = table[row(date.getMonth(), isHoliday(date, holidays))];
            for (int halfHour = 0; halfHour < HalfHours.PER_DAY; halfHour++) {
                sums[bandOf[halfHour]] += usage.get(offset + halfHour);
            }
        }
        return sums;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TimeBands that && bands.equals(that.bands) && extraHolidays.equals(that.extraHolidays);
    }

    @Override
    public int hashCode() {
        return 31 * bands.hashCode() + extraHolidays.hashCode();
    }

    private boolean isHoliday(LocalDate day, NationalHolidays holidays) {
        return day.getDayOfWeek() == DayOfWeek.SATURDAY
                || day.getDayOfWeek() == DayOfWeek.SUNDAY
                || holidays.isHoliday(day)
                || extraHolidays.contains(MonthDay.of(day.getMonth(), day.getDayOfMonth()));
    }

    private static int row(Month month, boolean holiday) {
        return 2 * (month.getValue() - 1) + (holiday ? 1 : 0);
    }

    private static int[] bandsOfDay(List<TimeBand> bands, Month month, boolean holiday) {
        return IntStream.range(0, HalfHours.PER_DAY)
                .map(halfHour -> IntStream.range(0, bands.size())
                        .filter(band -> bands.get(band).covers(month, holiday, halfHour))
                        .findFirst()
                        .orElse(NO_BAND))
                .toArray();
    }
}
