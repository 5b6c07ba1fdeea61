package kenshin.core;

import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.SUNDAY;

import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * Japan's national holidays (国民の祝日 and 休日), by the Act on National Holidays as it has stood since 2019. Safe to use
 * from many threads.
 */
public final class NationalHolidays {
    /** The days of the equinoxes in 1980 and their yearly drift, in millionths of a day. Good until 2099. */
    private static final long SPRING_EQUINOX = 20_843_100;

    private static final long AUTUMN_EQUINOX = 23_248_800;
    private static final long YEARLY_DRIFT = 242_194;

    private final Map<Integer, Set<LocalDate>> byYear;

    private NationalHolidays(Map<Integer, Set<LocalDate>> listed) {
        this.byYear = new ConcurrentHashMap<>(listed);
    }

    /** The list alone decides every year in which it has a day; the other years are computed. */
    public static NationalHolidays withList(Collection<LocalDate> holidays) {
        return new NationalHolidays(
                holidays.stream().collect(Collectors.groupingBy(LocalDate::getYear, Collectors.toUnmodifiableSet())));
    }

    public boolean isHoliday(LocalDate day) {
        return byYear.computeIfAbsent(day.getYear(), NationalHolidays::compute).contains(day);
    }

    private static Set<LocalDate> compute(int year) {
        Set<LocalDate> named = namedDays(year);
        Set<LocalDate> all = new HashSet<>(named);
        for (LocalDate day : named) {
            // Article 3(2): one that falls on a Sunday frees the next day that is not itself a holiday (振替休日).
            if (day.getDayOfWeek() == SUNDAY) {
                LocalDate substitute = day;
                while (named.contains(substitute)) {
                    substitute = substitute.plusDays(1);
                }
                all.add(substitute);
            }
            // Article 3(3): so is a day between two of them (国民の休日).
            if (named.contains(day.plusDays(2))) {
                all.add(day.plusDays(1));
            }
        }
        return Set.copyOf(all);
    }

    private static Set<LocalDate> namedDays(int year) {
        Set<LocalDate> days = new HashSet<>(List.of(
                LocalDate.of(year, 1, 1),
                monday(year, 1, 2),
                LocalDate.of(year, 2, 11),
                equinox(year, 3, SPRING_EQUINOX),
                LocalDate.of(year, 4, 29),
                LocalDate.of(year, 5, 3),
                LocalDate.of(year, 5, 4),
                LocalDate.of(year, 5, 5),
                monday(year, 9, 3),
                equinox(year, 9, AUTUMN_EQUINOX),
                LocalDate.of(year, 11, 3),
                LocalDate.of(year, 11, 23)));
        days.addAll(seaMountainAndSportsDays(year));
        if (year == 2019) {
            // The year of the accession had these two, and no Emperor's Birthday.
            days.addAll(List.of(LocalDate.of(year, 5, 1), LocalDate.of(year, 10, 22)));
        } else {
            days.add(year < 2019 ? LocalDate.of(year, 12, 23) : LocalDate.of(year, 2, 23));
        }
        return days;
    }

    /** These three were moved twice for the Tokyo Olympics. */
    private static List<LocalDate> seaMountainAndSportsDays(int year) {
        return switch (year) {
            case 2020 -> List.of(LocalDate.of(year, 7, 23), LocalDate.of(year, 8, 10), LocalDate.of(year, 7, 24));
            case 2021 -> List.of(LocalDate.of(year, 7, 22), LocalDate.of(year, 8, 8), LocalDate.of(year, 7, 23));
            default -> List.of(monday(year, 7, 3), LocalDate.of(year, 8, 11), monday(year, 10, 2));
        };
    }

    private static LocalDate monday(int year, int month, int nth) {
        return LocalDate.of(year, month, 1).with(TemporalAdjusters.dayOfWeekInMonth(nth, MONDAY));
    }

    private static LocalDate equinox(int year, int month, long dayIn1980) {
        long years = year - 1980L;
        long day = Math.floorDiv(dayIn1980 + YEARLY_DRIFT * years, 1_000_000) - Math.floorDiv(years, 4);
        return LocalDate.of(year, month, 1).plusDays(day - 1);
    }
}
