package kenshin.reconciliation.audit;

import java.util.List;
import java.util.Objects;

/** Sets the register of payments at convenience stores against the ledger, in both directions. */
record StoreAudit(AuditedBooks books) {
    private static final String PAYMENTS = """
            select p.reference, p.status, coalesce(p.retailer, '') as retailer, coalesce(p.contract_id, '') as contract_id,
                p.paid_on, p.amount_sen, p.noted_as,
                concat(p.status, '/', p.barcode, '/', p.paid_on, '/', p.paid_at, '/', p.store, '/', p.amount_sen, '/',
                    p.retailer, '/', p.contract_id, '/', p.remitted_on, '/', p.reference) as facts,
                e.kind, e.retailer as its_retailer, e.contract_id as its_contract_id, e.dated, e.receivable_sen, e.bank_sen
            from store_payment p left join ledger_entry e on e.entry_id = concat('PAY-', p.reference)""";

    /** A clerk's own reference in payments/ may start with CVS too, but hardly has this form. */
    private static final String UNREGISTERED = """
            select entry_id, retailer, contract_id, bank_sen from ledger_entry e
            where entry_id between 'PAY-CVS-' and 'PAY-CVS-~' and entry_id like 'PAY-CVS-________-________________'
                and not exists (select 1 from store_payment p where p.reference = substring(e.entry_id from 5))""";

    void check(Findings findings) {
        books.scan(PAYMENTS, row -> {
            boolean posted = row.text("status").equals("posted");
            Discrepancies columns = new Discrepancies();
            columns.compare("facts", row.text("facts"), row.text("noted_as"));
            columns.compare("kind", Objects.toString(row.textOrNull("kind"), "-"), posted ? "transfer_received" : "-");
            if (posted) {
                for (String name : List.of("retailer", "contract_id")) {
                    columns.compare(name, Objects.toString(row.textOrNull("its_" + name), "-"), row.text(name));
                }
                columns.compare(
                        "dated",
                        Objects.toString(row.dateOrNull("dated"), "-"),
                        row.date("paid_on").toString());
                columns.compareSen("receivable", row.number("receivable_sen"), -row.number("amount_sen"));
                columns.compareSen("bank", row.number("bank_sen"), row.number("amount_sen"));
            }
            columns.report(FindingKind.STORE_PAYMENT_DIFFERS, RecordRef.of(row.text("reference"), row), findings);
        });
        books.scan(
                UNREGISTERED,
                row -> findings.addYen(
                        FindingKind.STORE_PAYMENT_UNREGISTERED,
                        RecordRef.of(row.text("entry_id"), row),
                        row.number("bank_sen")));
    }
}
