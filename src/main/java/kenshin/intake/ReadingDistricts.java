package kenshin.intake;

import static java.nio.file.StandardOpenOption.READ;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Area;
import kenshin.core.SupplyPoint;
import kenshin.store.Database;
import kenshin.store.Row;
import kenshin.tariff.ReadingSchedule;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The schedule of reading dates (検針日程), and the contracts that follow it by naming a district (基準検針日). */
@API(status = API.Status.INTERNAL)
@Component
public record ReadingDistricts(Database database) {
    /** A test that the contract row {@code t} is in one of the districts that {@link #keysOf} names. */
    public static final String IN_DISTRICTS =
            "left(t.supply_point, 2) || t.reading_district = any(cast(? as varchar array))";

    /** A meter that was read this few days early has had its reading. */
    private static final int DAYS_EARLY = 10;

    private static final String DUE = """
            select t.supply_point from contract_term t
            where t.supply_point between ? and ? and t.reading_district = ?
              and t.start_date < ? and (t.end_date is null or t.end_date >= ?)
              and not exists (select 1 from contract_term later
                              where later.contract_id = t.contract_id
                                and later.start_date > t.start_date and later.start_date < ?)
            limit ?""";
    /** The rows of each district, by the days within two bounds on which they would be read. */
    private static final String SPANS = """
            select named, after_day, last_day, count(*) as n from (
                select left(t.supply_point, 2) || t.reading_district as named,
                       greatest(t.start_date, cast(? as date)) as after_day,
                       least(coalesce((select min(later.start_date) from contract_term later
                                       where later.contract_id = t.contract_id and later.start_date > t.start_date),
                                      date '9999-12-31'),
                             coalesce(t.end_date, date '9999-12-31'), cast(? as date)) as last_day
                from contract_term t where t.reading_district <> '') s
            where after_day < last_day group by named, after_day, last_day""";

    private static final String TURNOUT = """
            select count(*) as due,
                   sum(case when exists (select 1 from reading r
                                         where r.supply_point = d.supply_point and r.reading_date >= ?)
                       then 0 else 1 end) as unread
            from (%s) d""".formatted(DUE);
    private static final String READ = """
            select r.reading_date, count(distinct r.supply_point) as n
            from contract_term t left join reading r on r.supply_point = t.supply_point and r.reading_date between ? and ?
            where %s and r.reading_date is not null and (t.end_date is null or t.end_date > r.reading_date)
            group by r.reading_date""".formatted(IN_DISTRICTS);

    /** How many supply points are to be read on a scheduled date, and how many of them have no reading yet. */
    public record Turnout(long due, long unread) {}

    public static List<String> keysOf(List<ReadingSchedule.Entry> entries) {
        return entries.stream().map(ReadingDistricts::keyOf).distinct().toList();
    }

    /** For those billing months, both included. */
    public ReadingSchedule schedule(YearMonth from, YearMonth to) {
        return new ReadingSchedule(database.list(
                "select * from scheduled_reading where billing_month between ? and ? order by file_id, line",
                ReadingDistricts::entryOf,
                from.toString(),
                to.toString()));
    }

    /** The dates of those billing months in the districts that some contract names. */
    public List<ReadingSchedule.Entry> followed(YearMonth from, YearMonth to) {
        List<ReadingSchedule.Entry> entries = schedule(from, to).entries();
        if (entries.isEmpty()) {
            return entries;
        }
        Set<String> named = Set.copyOf(database.list(
                "select distinct left(supply_point, 2) || reading_district as named from contract_term where reading_district <> ''",
                row -> row.text("named")));
        return entries.stream().filter(entry -> named.contains(keyOf(entry))).toList();
    }

    /** How many supply points are to be read on each of the entries' dates. It takes one pass for all districts. */
    public Map<LocalDate, Long> dueOn(List<ReadingSchedule.Entry> entries) {
        Map<LocalDate, Long> due = new HashMap<>();
        entries.forEach(entry -> due.put(entry.readingDate(), 0L));
        Map<String, List<ReadingSchedule.Entry>> byDistrict =
                entries.stream().collect(Collectors.groupingBy(ReadingDistricts::keyOf));
        if (!due.isEmpty()) {
            database.forEach(
                    SPANS,
                    row -> byDistrict.getOrDefault(row.text("named"), List.of()).stream()
                            .map(ReadingSchedule.Entry::readingDate)
                            .filter(date -> date.isAfter(row.date("after_day")) && !date.isAfter(row.date("last_day")))
                            .forEach(date -> due.merge(date, row.number("n"), Long::sum)),
                    Collections.min(due.keySet()).minusDays(1),
                    Collections.max(due.keySet()));
        }
        return due;
    }

    /** Of at most so many supply points. */
    public Turnout turnout(ReadingSchedule.Entry entry, int limit) {
        Object[] parameters = Stream.concat(Stream.of(entry.readingDate().minusDays(DAYS_EARLY)), due(entry, limit))
                .toArray();
        return database.find(TURNOUT, row -> new Turnout(row.number("due"), row.number("unread")), parameters)
                .orElseThrow();
    }

    /** How many of the districts' supply points were read on each of those days, and went on being supplied. */
    public Map<LocalDate, Long> readBetween(List<ReadingSchedule.Entry> districts, LocalDate first, LocalDate last) {
        Map<LocalDate, Long> counts = new HashMap<>();
        if (!districts.isEmpty()) {
            database.forEach(
                    READ, row -> counts.put(row.date("reading_date"), row.number("n")), first, last, keysOf(districts));
        }
        return counts;
    }

    static ReadingSchedule.Entry entryOf(Row row) {
        return new ReadingSchedule.Entry(
                row.code("area", Area.class),
                row.text("district"),
                row.month("billing_month"),
                row.date("reading_date"));
    }

    private static String keyOf(ReadingSchedule.Entry entry) {
        return entry.area().prefix() + entry.district();
    }

    private static Stream<Object> due(ReadingSchedule.Entry entry, int limit) {
        String prefix = entry.area().prefix();
        int rest = SupplyPoint.LENGTH - prefix.length();
        LocalDate date = entry.readingDate();
        return Stream.of(
                prefix + "0".repeat(rest), prefix + "9".repeat(rest), entry.district(), date, date, date, limit);
    }
}
