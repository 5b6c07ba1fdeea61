package kenshin.reconciliation.audit;

import java.time.YearMonth;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.store.Database;
import kenshin.store.Row;

/** Follows what later results have changed: each correction starts from the code before it, and has its entry in the ledger. */
final class CorrectionAudit {
    private static final String OF_ITS_DEBIT =
            "%1$s.retailer = c.retailer and %1$s.debit_date = c.debit_date and %1$s.customer_no = c.customer_no";

    private static final String REVISIONS = """
            select v.*, (select count(*) %1$s) as found, (select sum(c.customer_no * c.result_code) %1$s) as found_sum,
                (select sum(c.amount_sen) %1$s and c.result_code = 0) as collected_sen
            from (select v.*, coalesce(f.first_customer_no, w.first_customer_no) as first_no, coalesce(f.last_customer_no, w.last_customer_no) as last_no
                from result_revision v
                left join debit_file f on v.edition = 0 and f.retailer = v.retailer and f.debit_date = v.debit_date and f.part = v.part
                left join withdrawn_file w on w.retailer = v.retailer and w.debit_date = v.debit_date and w.edition = v.edition and w.part = v.part) v""".formatted("""
                    from result_correction c where c.retailer = v.retailer and c.debit_date = v.debit_date
                        and c.customer_no between v.first_no and v.last_no and c.revision = v.revision and c.edition = v.edition""");

    private static final String CORRECTIONS = """
            select c.*, coalesce(r.contract_id, w.contract_id, '') as asked_of, coalesce(r.amount_sen, w.amount_sen) as asked_sen,
                coalesce(p.result_code, case when c.edition > 0 then -1 end, (select x.result_code from debit_failure x where %s), 0) as code_before,
                v.posted_on, e.posted_on as received_on, e.dated, e.contract_id as received_from,
                case when e.kind = 'debit_collected' and e.bank_sen = -e.receivable_sen then e.bank_sen end as received_sen,
                (select count(*) from ledger_entry u
                    where u.entry_id = 'REV-DD-' || case when p.revision is null then '' else 'L' || p.revision || '-' end || c.cause) as reversals
            from (select c.*, replace(cast(c.debit_date as varchar), '-', '') || '-' || c.retailer || '-' || c.contract_id as cause,
                    (select max(b.revision) from result_correction b where %s and b.edition = c.edition and b.revision < c.revision) as revision_before
                from result_correction c) c
            left join result_correction p on %s and p.revision = c.revision_before
            left join debit_record r on c.edition = 0 and %s
            left join withdrawn_record w on w.edition = c.edition and %s
            left join result_revision v on v.retailer = c.retailer and v.debit_date = c.debit_date and v.revision = c.revision
            left join ledger_entry e on e.entry_id = 'DD-L' || c.revision || '-' || c.cause""".formatted(
            Stream.of("x", "b", "p", "r", "w").map(OF_ITS_DEBIT::formatted).toArray());

    private CorrectionAudit() {}

    static void check(Database database, Worksheet sheet) {
        database.forEach(REVISIONS, row -> checkRevision(row, sheet));
        if (sheet.isThorough()) {
            database.forEach(CORRECTIONS, row -> checkCorrection(row, sheet.findings()));
        }
    }

    /** What it newly collected counts in its own month. */
    private static void checkRevision(Row row, Worksheet sheet) {
        if (YearMonth.from(row.date("posted_on")).equals(sheet.month())) {
            sheet.figures().add(row.text("retailer"), Measure.COLLECTED_IN_RESULTS, row.number("collected_sen"));
        }
        Discrepancies columns = new Discrepancies();
        columns.compare("corrections", row.number("corrections"), row.number("found"));
        columns.compare("code_sum", row.number("code_sum"), row.number("found_sum"));
        columns.report(
                FindingKind.CORRECTION_DIFFERS,
                new RecordRef(DebitRequest.dayOf(row).fileName(row.integer("part")), row.text("retailer"), ""),
                sheet.findings());
    }

    private static void checkCorrection(Row row, Findings findings) {
        Discrepancies columns = new Discrepancies();
        columns.compare("contract_id", row.text("contract_id"), row.text("asked_of"));
        columns.compareSen("amount", row.number("amount_sen"), row.number("asked_sen"));
        columns.compare("old_code", row.number("old_code"), row.number("code_before"));
        boolean collected = row.number("result_code") == 0;
        columns.compareSen("receipt", row.number("received_sen"), collected ? row.number("amount_sen") : 0);
        if (collected) {
            columns.compare(
                    "receipt",
                    textsOf(row, "received_from", "dated", "received_on"),
                    textsOf(row, "contract_id", "debit_date", "posted_on"));
        }
        if (row.number("old_code") == 0) {
            columns.compare("reversals", row.number("reversals"), 1L);
        }
        columns.report(
                FindingKind.CORRECTION_DIFFERS,
                RecordRef.of(DebitRequest.dayOf(row).fileName(1), row),
                findings);
    }

    private static String textsOf(Row row, String... columns) {
        return Stream.of(columns)
                .map(column -> Objects.toString(row.textOrNull(column), "-"))
                .collect(Collectors.joining(" "));
    }
}
