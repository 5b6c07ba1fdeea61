package kenshin.billing;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import kenshin.intake.Backlog;
import kenshin.intake.ReadingDistricts;
import kenshin.rating.HoldReason;
import kenshin.store.Database;
import kenshin.store.Row;
import kenshin.tariff.ReadingSchedule;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** A calendar month's 検針日: how many readings each should bring, and what has become of those that came. */
@API(status = INTERNAL)
@Component
public record ReadingCalendar(Database database, Backlog backlog, ReadingDistricts districts) {
    /** A few of a day's supply points show where the whole day has moved to. */
    private static final int SAMPLE = 40;

    private static final String BILLED =
            "select reading_date, count(*) as n from invoice where reading_date between ? and ? group by reading_date";

    private static final String REPLACED = """
            select reading_date, count(*) as n from (
                select (select i.reading_date from invoice i where i.invoice_no = x.replaced_no) as reading_date
                from replacement x) d
            where reading_date between ? and ? group by reading_date""";

    private static final String ENDED = """
            select t.end_date as reading_date, count(*) as n from contract_term t where t.end_date between ? and ?
            and exists (select 1 from invoice i where i.supply_point = t.supply_point and i.reading_date = t.end_date and %s)
            and not exists (select 1 from contract_term later
                where later.contract_id = t.contract_id and later.start_date > t.start_date)
            group by t.end_date""".formatted(Invoices.STANDS);

    private static final String NEXT_READ_ON = """
            select next_date from (
                select (select max(r.reading_date) from reading r
                    where r.supply_point = i.supply_point and r.period_start = i.reading_date) as next_date
                from (select supply_point, reading_date from invoice where reading_date = ? limit ?) i) n
            group by next_date order by count(*) desc, next_date nulls last limit 1""";

    private static final String UNREAD = """
            select count(*) as expected, sum(case when exists (select 1 from reading r
                where r.supply_point = i.supply_point and r.period_start >= i.reading_date) then 0 else 1 end) as missing
            from (select supply_point, contract_id, reading_date from invoice i where reading_date = ? and %s limit ?) i
            where not exists (select 1 from contract_term t where t.contract_id = i.contract_id and t.end_date = i.reading_date)""".formatted(Invoices.STANDS);

    private static final String UNSCHEDULED =
            " and not exists (select 1 from contract_term t where t.contract_id = i.contract_id and "
                    + ReadingDistricts.IN_DISTRICTS + ")";

    /** How many of the supply points that were last read on a day have no next reading. */
    public record Unread(LocalDate lastRead, long expected, long missing) {}

    /**
     * One day's readings.
     *
     * @param expected the supply points that are scheduled for it; of those without a schedule, the ones that were read
     *     one cycle earlier, less the contracts that ended then
     * @param waiting imported, and not yet billed or held
     */
    public record Tally(long expected, long billed, long held, long waiting) {
        public static final Tally NONE = new Tally(0, 0, 0, 0);

        public Tally plus(Tally other) {
            return new Tally(
                    expected + other.expected, billed + other.billed, held + other.held, waiting + other.waiting);
        }

        /** How many invoices would complete the day. */
        public long due() {
            return Math.max(expected, billed + held + waiting);
        }

        public boolean blank() {
            return equals(NONE);
        }
    }

    public Map<LocalDate, Tally> of(YearMonth month) {
        LocalDate first = month.minusMonths(1).atDay(1);
        LocalDate last = month.atEndOfMonth();
        Map<LocalDate, Long> billed = count(BILLED, first, last);
        count(REPLACED, first, last).forEach((day, replaced) -> billed.merge(day, -replaced, Long::sum));

        Map<LocalDate, Tally> days = new TreeMap<>();
        billed.forEach((day, count) -> days.merge(day, new Tally(0, count, 0, 0), Tally::plus));
        Map<LocalDate, Long> read = new HashMap<>(billed);
        for (Backlog.Unbilled some : backlog.readBetween(first, last)) {
            Tally tally =
                    some.holdReason() == null ? new Tally(0, 0, 0, some.count()) : new Tally(0, 0, some.count(), 0);
            days.merge(some.readingDate(), tally, Tally::plus);
            // A correction that waits for a rebill is not one more supply point.
            if (!HoldReason.AWAITING_REBILL.code().equals(some.holdReason())) {
                read.merge(some.readingDate(), some.count(), Long::sum);
            }
        }

        LocalDate lastBefore = month.atDay(1).minusDays(1);
        count(ENDED, first, lastBefore).forEach((day, ended) -> read.merge(day, -ended, Long::sum));
        List<ReadingSchedule.Entry> scheduled = districts.followed(month.minusMonths(1), month.plusMonths(1)).stream()
                .filter(entry -> entry.month().equals(month)
                        || YearMonth.from(entry.readingDate()).equals(month))
                .toList();
        districts.readBetween(scheduled, first, lastBefore).forEach((day, known) -> read.merge(day, -known, Long::sum));
        districts.dueOn(scheduled).forEach((day, due) -> days.merge(day, new Tally(due, 0, 0, 0), Tally::plus));
        read.forEach((day, count) -> {
            if (count > 0 && !day.isAfter(lastBefore)) {
                days.merge(nextReadingAfter(day), new Tally(count, 0, 0, 0), Tally::plus);
            }
        });
        days.keySet().removeIf(day -> !YearMonth.from(day).equals(month));
        return days;
    }

    /**
     * A missing file shows in any few of its supply points, so they are all counted only if most of a few are unread.
     *
     * @param scheduled the districts whose supply points are left to {@link #mostlyUnreadOn}
     */
    public Optional<Unread> mostlyUnreadSince(LocalDate lastRead, List<ReadingSchedule.Entry> scheduled) {
        List<String> keys = ReadingDistricts.keysOf(scheduled);
        return unread(lastRead, SAMPLE, keys)
                .filter(few -> few.missing() * 2 > few.expected())
                .flatMap(few -> unread(lastRead, Integer.MAX_VALUE, keys));
    }

    /** As {@link #mostlyUnreadSince}, for a district's scheduled date. */
    public Optional<ReadingDistricts.Turnout> mostlyUnreadOn(ReadingSchedule.Entry entry) {
        return Optional.of(districts.turnout(entry, SAMPLE))
                .filter(few -> few.unread() * 2 > few.due())
                .map(few -> districts.turnout(entry, Integer.MAX_VALUE));
    }

    private Optional<Unread> unread(LocalDate lastRead, int limit, List<String> scheduled) {
        Function<Row, Unread> counts = row -> new Unread(lastRead, row.number("expected"), row.number("missing"));
        return scheduled.isEmpty()
                ? database.find(UNREAD, counts, lastRead, limit)
                : database.find(UNREAD + UNSCHEDULED, counts, lastRead, limit, scheduled);
    }

    /** Until most of its readings have come, the same day of the next month. */
    private LocalDate nextReadingAfter(LocalDate day) {
        return database.find(NEXT_READ_ON, row -> Optional.ofNullable(row.dateOrNull("next_date")), day, SAMPLE)
                .flatMap(Function.identity())
                .orElse(day.plusMonths(1));
    }

    private Map<LocalDate, Long> count(String sql, LocalDate first, LocalDate last) {
        Map<LocalDate, Long> counts = new HashMap<>();
        database.forEach(sql, row -> counts.put(row.date("reading_date"), row.number("n")), first, last);
        return counts;
    }
}
