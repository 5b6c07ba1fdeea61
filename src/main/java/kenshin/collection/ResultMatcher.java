package kenshin.collection;

import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import kenshin.formats.zengin.ResultRecord;
import kenshin.formats.zengin.ResultTotals;
import kenshin.store.Database;
import org.springframework.stereotype.Component;

/** Finds the request that the group in {@link ResultRows} answers, and how it stands to what is already posted. */
@Component
record ResultMatcher(Database database, ResultRows rows, Answers answers, Editions editions, Requests requests) {
    private static final int FAULTS_SHOWN = 20;

    /**
     * A group's header and trailer.
     *
     * @param line the trailer's record
     */
    record ResultGroup(ResultRecord.Start start, ResultTotals totals, long line) {}

    /**
     * A request that a group fits.
     *
     * @param whole whether what the group does not list was collected; if not, it says nothing of those debits
     */
    record MatchedRequest(Edition edition, boolean whole, Answers.Novelty standing) {
        DebitFile file() {
            return edition.file();
        }
    }

    /** An empty group for a request that awaits its result may mean that nothing failed, and must not pass in silence. */
    boolean saysNothing(ResultGroup group) {
        return group.totals().isEmpty()
                && requestsOf(group.start()).stream().map(Edition::file).noneMatch(requests.unanswered()::contains);
    }

    /**
     * Every request that the group fits, the likeliest first. The date has no year, so a result that repeats a posted one
     * is taken for that one first.
     *
     * @throws BadFileException if it fits none
     */
    List<MatchedRequest> fits(ResultGroup group) {
        List<MatchedRequest> matches = new ArrayList<>();
        List<Fault> firstFaults = List.of();
        List<Edition> files = requestsOf(group.start());
        if (files.isEmpty()) {
            MonthDay day = group.start().debitDay();
            throw BadFileException.at(
                    group.line(),
                    "collection.no_such_request",
                    group.start().consignorCode(),
                    day.getMonthValue(),
                    day.getDayOfMonth());
        }
        for (Edition edition : files) {
            DebitFile file = edition.file();
            boolean whole = group.totals()
                    .accountsFor(
                            new ResultTotals.Sum(file.records(), file.total().wholeYen()));
            List<Fault> faults = faultsOfRows(edition);
            if (faults.isEmpty() && (whole || settlesSome(group, edition))) {
                matches.add(new MatchedRequest(edition, whole, answers.standingOfRows(edition, whole)));
            } else if (firstFaults.isEmpty()) {
                firstFaults = faults.isEmpty() ? List.of(incomplete(group, file)) : faults;
            }
        }
        if (matches.isEmpty()) {
            throw new BadFileException(firstFaults);
        }
        matches.sort(Comparator.comparing(MatchedRequest::standing));
        return matches;
    }

    /** Gives every row the customer number that it has in the matched file. */
    void select(MatchedRequest match) {
        rows.numberAsIn(match.edition(), FAULTS_SHOWN);
    }

    private List<Edition> requestsOf(ResultRecord.Start start) {
        return editions.ofConsignor(start.consignorCode()).stream()
                .filter(edition -> MonthDay.from(edition.day().date()).equals(start.debitDay()))
                .toList();
    }

    /** A later result may list just the debits that the first left unknown. */
    private boolean settlesSome(ResultGroup group, Edition edition) {
        return group.totals().isOfListedAlone()
                && !edition.isWithdrawn()
                && answers.listsOneAnsweredLate(edition.file());
    }

    private List<Fault> faultsOfRows(Edition edition) {
        List<Fault> unnumbered = rows.numberAsIn(edition, FAULTS_SHOWN);
        if (!unnumbered.isEmpty()) {
            return unnumbered;
        }
        List<Fault> repeats = database.list(
                "select d.*, s.stated_no from (select max(line) as line, customer_no from result_row group by customer_no having count(*) > 1) d"
                        + " left join stated_result_row s on s.line = d.line order by d.line limit 1",
                row -> Fault.at(
                        row.number("line"),
                        "collection.customer_twice",
                        Objects.requireNonNullElse(row.textOrNull("stated_no"), row.text("customer_no"))));
        return repeats.isEmpty() ? notRequested(edition) : repeats;
    }

    /** A count, since without statistics PostgreSQL answers "not exists" by reading the whole file for each row. */
    private List<Fault> notRequested(Edition edition) {
        DebitFile file = edition.file();
        return database.list(
                """
                select a.line, a.customer_no, a.amount_sen from result_row a where (select count(*) from %s
                    and r.customer_no = a.customer_no and r.amount_sen = a.amount_sen) = 0
                order by a.line limit %d""".formatted(edition.records(), FAULTS_SHOWN),
                row -> Fault.at(
                        row.number("line"),
                        "collection.not_requested",
                        row.number("customer_no"),
                        row.yen("amount_sen"),
                        file.name()),
                file.parameters());
    }

    private static Fault incomplete(ResultGroup group, DebitFile file) {
        long listed = group.totals().listed().count();
        return group.totals().collected().count() > 0
                ? Fault.at(group.line(), "collection.records_missing", listed, file.records(), file.name())
                : Fault.at(group.line(), "collection.failures_only", listed, file.records(), file.name(), file.total());
    }
}
