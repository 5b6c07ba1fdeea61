package kenshin.reconciliation.audit;

import kenshin.store.Database;
import kenshin.store.Row;

/** Follows each correction or cancellation from its invoice, and that invoice's reading, to any that stands for it. */
final class ReplacementAudit {
    private static final String REPLACEMENTS = """
            select x.replaced_no, coalesce(x.invoice_no, x.merged_into, '-') as invoice_no, x.cancelled, x.contract_id as filed_under,
                case when x.merged_into is null or (n.period_start <= o.period_start and n.reading_date >= o.reading_date)
                    then concat(o.period_start, ' ', o.reading_date) else concat(n.period_start, ' ', n.reading_date) end as covered,
                concat(o.period_start, ' ', o.reading_date) as days, o.invoice_no as old_no, n.invoice_no as new_no, o.retailer, o.contract_id, o.total_sen,
                o.supply_point, n.supply_point as new_point, n.issued_on, c.posted_on,
                concat(o.supply_point, ' ', o.period_start, ' ', o.reading_date) as billed,
                concat(r.supply_point, ' ', coalesce((select min(e.period_start) from reading e
                    where e.supply_point = o.supply_point and e.period_start = o.period_start and e.reading_date <= r.period_start),
                    r.period_start), ' ', r.reading_date) as metered
            from replacement x left join invoice o on o.invoice_no = x.replaced_no
            left join invoice n on n.invoice_no = coalesce(x.invoice_no, x.merged_into)
            left join reading r on r.reading_id = o.reading_id left join ledger_entry c on c.entry_id = 'CN-' || x.replaced_no
            where x.replaced_no between ? and ?""";

    private final Database database;
    private final Worksheet sheet;
    private final Findings findings;

    ReplacementAudit(Database database, Worksheet sheet) {
        this.database = database;
        this.sheet = sheet;
        this.findings = sheet.findings();
    }

    /** One that replaces no invoice may belong to no month, so a thorough audit of any month reports it. */
    void run() {
        database.forEach(
                REPLACEMENTS + (sheet.isThorough() ? " or o.invoice_no is null" : ""),
                this::check,
                sheet.prefix(),
                sheet.afterPrefix());
    }

    private void check(Row row) {
        String replaced = row.text("replaced_no");
        String successor = row.text("invoice_no");
        if (row.textOrNull("old_no") == null) {
            findings.add(
                    FindingKind.REPLACEMENT_WITHOUT_INVOICE,
                    new RecordRef(replaced, "", ""),
                    replaced,
                    successor,
                    replaced);
            return;
        }
        RecordRef subject = RecordRef.of(replaced, row);
        boolean cancelled = row.flag("cancelled");
        if (!cancelled && (row.textOrNull("new_no") == null || successor.equals(replaced))) {
            findings.addAmount(
                    FindingKind.REPLACEMENT_WITHOUT_INVOICE,
                    subject,
                    row.number("total_sen"),
                    replaced,
                    successor,
                    successor);
            return;
        }
        Discrepancies columns = new Discrepancies();
        columns.compare("contract_id", row.text("filed_under"), row.text("contract_id"));
        columns.compare("reading", row.text("metered"), row.text("billed"));
        if (!cancelled) {
            columns.compare("supply_point", row.text("new_point"), row.text("supply_point"));
            columns.compare("reading", row.text("covered"), row.text("days"));
            if (row.dateOrNull("posted_on") != null) {
                columns.compare("issued_on", row.date("issued_on"), row.date("posted_on"));
            }
        }
        columns.report(FindingKind.REPLACEMENT_DIFFERS, subject, findings, successor);
    }
}
