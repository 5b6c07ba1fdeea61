package kenshin.reconciliation.statement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import kenshin.core.BankCalendar;
import kenshin.core.Yen;
import kenshin.store.Database;
import kenshin.store.Row;
import org.jspecify.annotations.Nullable;

/** One account's statements laid end to end: the days that they cover, and whether each balance follows from the lines. */
final class Passbook {
    private static final String DAYS =
            "select l.booked_on, sum(case when l.amount_sen > 0 then l.amount_sen end) as in_sen, sum(l.amount_sen) as sen"
                    + " from bank_line l where l.account = ? and " + AccountGroup.NO_COPY + " and " + AccountGroup.SHOWN
                    + " group by l.booked_on order by l.booked_on";

    /** Where two statements do not join. The two days are one if no bank day lies between them. */
    record Seam(LocalDate firstMissing, LocalDate nextStatement, long jumpSen) {}

    private record Download(
            LocalDate first,
            LocalDate last,
            @Nullable Long opening,
            @Nullable Long closing) {
        /** More may have come on the day of the download, and without a balance no later statement would show that. */
        static Download of(Row row) {
            Long opening = row.numberOrNull("opening_sen");
            Long closing = row.numberOrNull("closing_sen");
            LocalDate last = row.date("last_day");
            boolean unfinished =
                    opening == null && closing == null && !row.date("made_on").isAfter(last);
            return new Download(row.date("first_day"), unfinished ? last.minusDays(1) : last, opening, closing);
        }
    }

    final List<Seam> seams = new ArrayList<>();
    private final String account;
    private final List<DatedSum> paidIn = new ArrayList<>();
    private final NavigableMap<LocalDate, Long> running = new TreeMap<>();
    /** From the first day of each unbroken stretch to its last. */
    private final NavigableMap<LocalDate, LocalDate> covered = new TreeMap<>();
    /** From each day on, what the balance is more than the sum of all known lines. */
    private final NavigableMap<LocalDate, Long> bases = new TreeMap<>();

    Passbook(Database database, BankCalendar calendar, String account) {
        this.account = account;
        database.forEach(
                DAYS,
                row -> {
                    LocalDate day = row.date("booked_on");
                    paidIn.add(new DatedSum(day, row.number("in_sen")));
                    running.put(day, linesUpTo(day) + row.number("sen"));
                },
                account);
        Set<LocalDate> undecided = Set.copyOf(database.list(
                "select booked_on from bank_line where standing = 'doubted' and ground = 'perhaps_repeat' and account = ?",
                row -> row.date("booked_on"),
                account));
        join(
                database
                        .list(
                                "select * from bank_download where form = 'statement' and account = ? order by first_day, download_no",
                                Download::of,
                                account)
                        .stream()
                        .filter(download -> !download.last().isBefore(download.first()))
                        .toList(),
                undecided,
                calendar);
    }

    boolean covers(LocalDate from, LocalDate to) {
        Map.Entry<LocalDate, LocalDate> stretch = covered.floorEntry(from);
        return stretch != null && !stretch.getValue().isBefore(to);
    }

    /** Empty if no statement has a day of the month. */
    Optional<BankProof.Extract> extractOf(YearMonth month) {
        List<LocalDate> days = month.atDay(1)
                .datesUntil(month.plusMonths(1).atDay(1))
                .filter(day -> covers(day, day))
                .toList();
        if (days.isEmpty()) {
            return Optional.empty();
        }
        LocalDate first = days.get(0);
        LocalDate last = days.get(days.size() - 1);
        long before = linesUpTo(month.atDay(1).minusDays(1));
        long after = linesUpTo(month.atEndOfMonth());
        long in = DatedSum.within(month, paidIn);
        return Optional.of(new BankProof.Extract(
                account.replaceFirst("-[0-9]-[0-9]*([0-9]{3})$", "-****$1"),
                first,
                last,
                balance(first, before),
                new Yen(in),
                new Yen(after - before - in),
                balance(last, after)));
    }

    private @Nullable Yen balance(LocalDate day, long linesSen) {
        Map.Entry<LocalDate, Long> base = bases.floorEntry(day);
        return base == null ? null : new Yen(base.getValue() + linesSen);
    }

    private long linesUpTo(LocalDate day) {
        Map.Entry<LocalDate, Long> last = running.floorEntry(day);
        return last == null ? 0 : last.getValue();
    }

    /** A download may start or end in the middle of a day, so it is enough that one of its two balances fits. */
    private void join(List<Download> downloads, Set<LocalDate> undecided, BankCalendar calendar) {
        List<Long> possible = List.of();
        Set<Long> closings = new HashSet<>();
        for (Download next : downloads) {
            List<Long> own = basesOf(next);
            List<Long> fitting = possible.stream().filter(own::contains).toList();
            boolean comparable = !own.isEmpty() && !possible.isEmpty();
            boolean partOfADay = (next.first().equals(next.last()) || undecided.contains(next.first()))
                    && closings.contains(next.opening())
                    && covers(next.first(), next.first());
            boolean jumps = comparable && fitting.isEmpty() && !partOfADay;
            cover(next, jumps ? own.get(0) - possible.get(0) : 0, comparable, calendar);
            if (!fitting.isEmpty()) {
                possible = fitting;
                bases.put(bases.lastKey(), possible.get(0));
            } else if (!own.isEmpty() && (jumps || possible.isEmpty())) {
                possible = own;
                bases.put(next.first(), possible.get(0));
            }
            Optional.ofNullable(next.closing()).ifPresent(closings::add);
        }
    }

    private List<Long> basesOf(Download download) {
        return Stream.concat(
                        Stream.ofNullable(download.opening())
                                .map(sen -> sen - linesUpTo(download.first().minusDays(1))),
                        Stream.ofNullable(download.closing()).map(sen -> sen - linesUpTo(download.last())))
                .toList();
    }

    /** Days between two statements count as covered if the bank was shut, or the balance has not moved. */
    private void cover(Download next, long jumpSen, boolean comparable, BankCalendar calendar) {
        Map.Entry<LocalDate, LocalDate> last = covered.lastEntry();
        if (last == null) {
            covered.put(next.first(), next.last());
            return;
        }
        LocalDate missing = last.getValue().plusDays(1);
        boolean joined = (comparable && jumpSen == 0)
                || Stream.iterate(missing, next.first()::isAfter, day -> day.plusDays(1))
                        .noneMatch(calendar::isBankDay);
        if (!joined || jumpSen != 0) {
            seams.add(new Seam(joined ? next.first() : missing, next.first(), jumpSen));
        }
        covered.merge(
                joined ? last.getKey() : next.first(), next.last(), BinaryOperator.maxBy(Comparator.naturalOrder()));
    }
}
