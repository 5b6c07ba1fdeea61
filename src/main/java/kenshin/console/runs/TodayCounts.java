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
import kenshin.collection.Requests;
import kenshin.core.BankCalendar;
import kenshin.intake.Backlog;
import kenshin.intake.PriceStore;
import kenshin.ledger.OpenItems;
import kenshin.nightly.Caller;
import kenshin.nightly.Outlook;
import kenshin.nightly.Workspace;
import kenshin.store.Notice;
import kenshin.store.Run;
import kenshin.tariff.PriceBook;

/** The parts of the first page that take counting, for one business date and one month of the calendar. */
record TodayCounts(
        LocalDate today,
        YearMonth month,
        List<List<CalendarDay>> weeks,
        ReadingCalendar.Tally total,
        List<ComingDebit> debits,
        List<Backlog.Group> holds,
        List<Notice> warnings) {

    /** One cell of the calendar. */
    record CalendarDay(
            LocalDate date,
            boolean inMonth,
            boolean bankDay,
            ReadingCalendar.Tally readings,
            boolean cutOff,
            boolean debit) {}

    static TodayCounts of(Workspace workspace, Caller caller, YearMonth month) {
        PriceBook book = workspace.get(PriceStore.class).book();
        BankCalendar calendar = book.calendar();
        Map<LocalDate, ReadingCalendar.Tally> readings =
                workspace.get(ReadingCalendar.class).of(month);
        List<ComingDebit> debits = ComingDebit.all(workspace.get(Requests.class), workspace.get(OpenItems.class), book);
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
        Run outlook = caller.unrecorded();
        workspace.get(Outlook.class).warn(outlook);
        return new TodayCounts(
                caller.today(),
                month,
                weeks,
                readings.values().stream().reduce(ReadingCalendar.Tally.NONE, ReadingCalendar.Tally::plus),
                debits,
                workspace.get(Backlog.class).groups(),
                outlook.outcome().notices());
    }
}
