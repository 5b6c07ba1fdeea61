package kenshin.reconciliation.audit;

import java.util.List;
import java.util.Objects;

/** Sets the register of what was taken over from another system against the ledger, in both directions. */
record OpeningAudit(AuditedBooks books) {
    private static final String ITEMS = """
        select o.*, e.kind, e.retailer as its_retailer, e.contract_id as its_contract_id,
            e.billing_month as its_billing_month, e.receivable_sen, e.opening_sen,
            concat(o.due_date, '/', o.debit_date, '/', case when o.retry then 1 else 0 end) as dates,
            substring(o.entry_id from position('-' in o.entry_id) + 1) as its_reference,
            (select f.kind from input_file f where f.file_id = o.file_id and f.imported_on = e.posted_on) as source
        from opening_item o left join ledger_entry e on e.entry_id = o.entry_id""";
    private static final String UNREGISTERED = """
        select entry_id, retailer, contract_id, receivable_sen from ledger_entry e
        where entry_id between 'OPN' and 'OPN~' and not exists (select 1 from opening_item o where o.entry_id = e.entry_id)""";

    void check(Findings findings) {
        books.scan(ITEMS, row -> {
            Discrepancies columns = new Discrepancies();
            columns.compare("kind", Objects.toString(row.textOrNull("kind"), "-"), "opening");
            for (String name : List.of("reference", "retailer", "contract_id", "billing_month")) {
                columns.compare(name, row.text(name), Objects.toString(row.textOrNull("its_" + name), "-"));
            }
            columns.compareSen("receivable", row.number("receivable_sen"), row.number("amount_sen"));
            columns.compareSen("opening", row.number("opening_sen"), -row.number("amount_sen"));
            columns.compare("dates", row.text("dates"), row.text("noted_as"));
            columns.compare("file", Objects.toString(row.textOrNull("source"), "-"), "opening_items");
            columns.report(FindingKind.OPENING_DIFFERS, RecordRef.of(row.text("entry_id"), row), findings);
        });
        books.scan(
                UNREGISTERED,
                row -> findings.addYen(
                        FindingKind.OPENING_UNREGISTERED,
                        RecordRef.of(row.text("entry_id"), row),
                        row.number("receivable_sen")));
    }
}
