package kenshin.core;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;

/** The days on which banks are open (銀行営業日): not weekends, national holidays, or 31 December to 3 January. */
public final class BankCalendar {
    private final NationalHolidays holidays;

    public BankCalendar(NationalHolidays holidays) {
        this.holidays = holidays;
    }

    public boolean isBankDay(LocalDate day) {
        boolean weekend = day.getDayOfWeek() == DayOfWeek.SATURDAY || day.getDayOfWeek() == DayOfWeek.SUNDAY;
        boolean newYear = (day.getMonth() == Month.DECEMBER && day.getDayOfMonth() == 31)
                || (day.getMonth() == Month.JANUARY && day.getDayOfMonth() <= 3);
        return !weekend && !newYear && !holidays.isHoliday(day);
    }

    public LocalDate onOrAfter(LocalDate day) {
        LocalDate open = day;
        while (!isBankDay(open)) {
            open = open.plusDays(1);
        }
        return open;
    }

    /** Counts back that many bank days; a count of 0 gives the day itself. */
    public LocalDate bankDaysBefore(LocalDate day, int count) {
        LocalDate earlier = day;
        int left = count;
        while (left > 0) {
            earlier = earlier.minusDays(1);
            if (isBankDay(earlier)) {
                left--;
            }
        }
        return earlier;
    }
}
