package kenshin.scenario;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Set;

/** The simulation's own calendar, from the Cabinet Office's list and the banks' days off at the turn of the year. */
final class BankDays {
    private static final Set<String> CLOSED_ON_A_WEEKDAY = Set.of("""
            2024-05-03 2024-05-06 2024-07-15 2024-08-12 2024-09-16 2024-09-23 2024-10-14 2024-11-04 2024-12-31
            2025-01-01 2025-01-02 2025-01-03 2025-01-13 2025-02-11 2025-02-24 2025-03-20 2025-04-29 2025-05-05
            2025-05-06 2025-07-21 2025-08-11""".split("\\s+"));

    private BankDays() {}

    static LocalDate onOrAfter(LocalDate day) {
        boolean closed =
                day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0 || CLOSED_ON_A_WEEKDAY.contains(day.toString());
        return closed ? onOrAfter(day.plusDays(1)) : day;
    }
}
