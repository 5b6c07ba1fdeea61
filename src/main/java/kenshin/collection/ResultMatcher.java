package kenshin.collection;

import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import kenshin.formats.zengin.ResultRecord;
import kenshin.formats.zengin.ResultTotals;
import kenshin.store.Database;
import org.springframework.stereotype.Component;

/** Finds the request that the group in {@link ResultRows} answers, and how it stands to what is already posted. */
@Component
record ResultMatcher(Database database, ResultRows rows, Answers answers) {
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
    record MatchedRequest(DebitFile file, boolean whole, Answers.Novelty standing) {}

    /** The requests of that consignor, month and day, latest first. */
    List<DebitFile> requestsOf(ResultRecord.Start start) {
        return database
                .list(
                        "select * from debit_file where consignor_code = ? order by debit_date desc, part",
                        DebitFile::of,
                        start.consignorCode())
                .stream()
                .filter(file -> MonthDay.from(file.day().date()).equals(start.debitDay()))
                .toList();
    }

    /**
     * The date has no year, so a result that repeats a posted one is taken for that one first. Afterwards every row has
     * its customer number in the matched file.
     *
     * @throws BadFileException if it fits no request
     */
    MatchedRequest match(ResultGroup group) {
        List<MatchedRequest> matches = new ArrayList<>();
        List<Fault> firstFaults = List.of();
        List<DebitFile> files = requestsOf(group.start());
        if (files.isEmpty()) {
            MonthDay day = group.start().debitDay();
            throw BadFileException.at(
                    group.line(),
                    "collection.no_such_request",
                    group.start().consignorCode(),
                    day.getMonthValue(),
                    day.getDayOfMonth());
        }
        for (DebitFile file : files) {
            boolean whole = group.totals()
                    .accountsFor(
                            new ResultTotals.Sum(file.records(), file.total().wholeYen()));
            List<Fault> faults = faultsOfRows(file);
            if (faults.isEmpty() && (whole || settlesSome(group, file))) {
                matches.add(new MatchedRequest(file, whole, answers.standingOfRows(file, whole)));
            } else if (firstFaults.isEmpty()) {
                firstFaults = faults.isEmpty() ? List.of(incomplete(group, file)) : faults;
            }
        }
        if (matches.isEmpty()) {
            throw new BadFileException(firstFaults);
        }
        MatchedRequest best = Collections.min(matches, Comparator.comparing(MatchedRequest::standing));
        if (files.size() > 1) {
            rows.numberAsIn(best.file(), FAULTS_SHOWN);
        }
        return best;
    }

    /** A later result may list just the debits that the first left unknown. */
    private boolean settlesSome(ResultGroup group, DebitFile file) {
        return group.totals().isOfListedAlone() && answers.listsOneAnsweredLate(file);
    }

    private List<Fault> faultsOfRows(DebitFile file) {
        List<Fault> unnumbered = rows.numberAsIn(file, FAULTS_SHOWN);
        if (!unnumbered.isEmpty()) {
            return unnumbered;
        }
        List<Fault> repeats = database.list(
                "select max(line) as line, customer_no from result_row group by customer_no having count(*) > 1 order by line limit 1",
                row -> Fault.at(row.number("line"), "collection.customer_twice", row.number("customer_no")));
        return repeats.isEmpty() ? notRequested(file) : repeats;
    }

    private List<Fault> notRequested(DebitFile file) {
        return database.list(
                """
                select a.line, a.customer_no, a.amount_sen from result_row a where not exists (select 1 from debit_record r
                    where r.retailer = ? and r.debit_date = ? and r.customer_no = a.customer_no and r.amount_sen = a.amount_sen
                      and a.customer_no between ? and ?)
                order by a.line limit %d""".formatted(FAULTS_SHOWN),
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
