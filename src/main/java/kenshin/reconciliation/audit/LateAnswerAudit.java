package kenshin.reconciliation.audit;

import java.time.YearMonth;
import kenshin.store.Database;

/** Debits that a file's first result called not yet known. They are at the bank until a later result is posted. */
final class LateAnswerAudit {
    /** True of a debit record {@code r} that no result has settled yet. */
    static final String UNKNOWN = """
            exists (select 1 from late_answer l where l.retailer = r.retailer and l.debit_date = r.debit_date
                and l.customer_no = r.customer_no and l.posted_on is null)""";

    private static final String COLLECTED = """
            select l.retailer, l.posted_on, u.posted_on as first_posted_on, sum(r.amount_sen) as sen from late_answer l
            left join debit_record r on r.retailer = l.retailer and r.debit_date = l.debit_date and r.customer_no = l.customer_no
            left join debit_file f on f.retailer = l.retailer and f.debit_date = l.debit_date
                and l.customer_no between f.first_customer_no and f.last_customer_no
            left join debit_result u on u.retailer = f.retailer and u.debit_date = f.debit_date and u.part = f.part
            where l.posted_on is not null and u.posted_on is not null and not exists (select 1 from debit_failure x
                where x.retailer = l.retailer and x.debit_date = l.debit_date and x.customer_no = l.customer_no)
            group by l.retailer, l.posted_on, u.posted_on""";

    private static final String WITHOUT_THEIR_DEBIT = """
            select l.retailer, l.debit_date, l.customer_no, coalesce(r.contract_id, '') as contract_id from late_answer l
            left join debit_record r on r.retailer = l.retailer and r.debit_date = l.debit_date and r.customer_no = l.customer_no
            left join ledger_entry e
                on e.entry_id = 'DD-' || replace(cast(l.debit_date as varchar), '-', '') || '-' || l.retailer || '-' || r.contract_id
            where r.contract_id is null or e.posted_on <> l.posted_on""";

    private LateAnswerAudit() {}

    /** Each is of a debit that was asked for, and what it collected was posted on its day. */
    static void check(Database database, Findings findings) {
        database.forEach(
                WITHOUT_THEIR_DEBIT,
                row -> findings.add(
                        FindingKind.LATE_ANSWER_DIFFERS,
                        RecordRef.of(DebitRequest.dayOf(row).fileName(1), row),
                        row.number("customer_no")));
    }

    /** A file's totals count in the month of its first result; this moves what was collected later to its own. */
    static void countInTheirOwnMonth(Database database, Worksheet sheet) {
        database.forEach(COLLECTED, row -> {
            long in = YearMonth.from(row.date("posted_on")).equals(sheet.month()) ? row.number("sen") : 0;
            long out = YearMonth.from(row.date("first_posted_on")).equals(sheet.month()) ? row.number("sen") : 0;
            if (in != out) {
                sheet.figures().add(row.text("retailer"), Measure.COLLECTED_IN_RESULTS, in - out);
            }
        });
    }
}
