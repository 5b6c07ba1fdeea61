package kenshin.console.runs;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kenshin.billing.ReadingCalendar;
import kenshin.collection.ComingDebit;
import kenshin.console.todo.Agenda;
import kenshin.core.BankCalendar;
import kenshin.intake.PriceStore;
import kenshin.nightly.Caller;
import kenshin.nightly.Workspace;

/** The parts of the first page that take counting, for one business date and one month of the calendar. */
record TodayCounts(
        LocalDate today,
        YearMonth month,
        List<List<CalendarDay>> weeks,
        ReadingCalendar.Tally total,
        Agenda.Counts agenda) {

    /** One cell of the calendar. */
    record CalendarDay(
            LocalDate date,
            boolean inMonth,
            boolean bankDay,
            ReadingCalendar.Tally readings,
            boolean cutOff,
            boolean debit) {}

    static TodayCounts of(Workspace workspace, Caller caller, YearMonth month) {
        BankCalendar calendar = workspace.get(PriceStore.class).book().calendar();
        Map<LocalDate, ReadingCalendar.Tally> readings =
                workspace.get(ReadingCalendar.class).of(month);
        Agenda.Counts agenda = Agenda.Counts.of(workspace, caller);
        List<ComingDebit> debits = agenda.debits();
        Function<LocalDate, CalendarDay> cell = date -> new CalendarDay(
                date,
                YearMonth.from(date).equals(month),
                calendar.isBankDay(date),
                readings.getOrDefault(date, ReadingCalendar.Tally.NONE),
                debits.stream().anyMatch(debit -> debit.cutOff().equals(date)),
                debits.stream().anyMatch(debit -> debit.date().equals(date)));
        List<List<CalendarDay>> weeks = month.atDay(1)
                .with(TemporalAdjusters.previousOrSame(DayOfWeek.SUNDAY))
                .datesUntil(month.plusMonths(1).atDay(1), Period.ofWeeks(1))
                .map(sunday -> sunday.datesUntil(sunday.plusWeeks(1)).map(cell).toList())
                .toList();

        return new TodayCounts(
                caller.today(),
                month,
                weeks,
                readings.values().stream().reduce(ReadingCalendar.Tally.NONE, ReadingCalendar.Tally::plus),
                agenda);
    }
}
