package kenshin.reconciliation.audit;

import java.util.List;
import kenshin.reconciliation.audit.ContractSums.Query;

/** Sets the open items, credits and set-offs of the whole history against the ledger. One instance serves one run. */
final class OpenItemAudit {
    private static final List<Query> BALANCES =
            List.of(Query.of("select retailer, contract_id, receivable_sen as sen from ledger_entry"));
    private static final List<Query> OPEN = List.of(
            Query.of("select retailer, contract_id, amount_sen as sen from open_item"),
            Query.of("select retailer, contract_id, -amount_sen as sen from open_credit"));

    /** The entries that only a set-off can settle. Each is added up under its own id, in the place of a contract's. */
    private static final List<Query> ENTRIES = List.of(Query.of("""
            select '' as retailer, entry_id as contract_id, receivable_sen as sen from ledger_entry
            where kind <> 'debit_collected' and (kind <> 'invoice' or receivable_sen < 0)"""));

    /** An id that starts with a digit is an invoice's, whose debt {@link SettlementAudit} follows. */
    private static final List<Query> LEFT_OR_SET_OFF = List.of(
            Query.of(
                    "select '' as retailer, entry_id as contract_id, amount_sen as sen from open_item where entry_id >= 'A'"),
            Query.of(
                    "select '' as retailer, item_id as contract_id, amount_sen as sen from set_off where item_id >= 'A'"),
            Query.of("select '' as retailer, entry_id as contract_id, -amount_sen as sen from open_credit"),
            Query.of("select '' as retailer, credit_id as contract_id, -amount_sen as sen from set_off"));

    private static final String RESCHEDULED = """
            select * from (select entry_id, retailer, contract_id, coalesce(scheduled_as, '') as scheduled_as,
                concat(billing_month, '/', due_date, '/', debit_date, '/', attempts, '/', failures) as found from open_item) items
            where found <> scheduled_as""";

    private final AuditedBooks books;
    private final ContractSums sums;
    private boolean agree;

    OpenItemAudit(AuditedBooks books) {
        this.books = books;
        this.sums = new ContractSums(books);
    }

    void check(Findings findings) {
        if (agree) {
            return;
        }
        sums.forEachDifference(
                BALANCES,
                OPEN,
                each -> each.report(FindingKind.CONTRACT_BALANCE_DIFFERS, each.named(each.contractId()), findings));
        sums.forEachDifference(
                ENTRIES,
                LEFT_OR_SET_OFF,
                each -> each.report(FindingKind.SET_OFFS_DIFFER, new RecordRef(each.contractId(), "", ""), findings));
        books.scan(
                RESCHEDULED,
                row -> findings.add(
                        FindingKind.SCHEDULE_DIFFERS,
                        RecordRef.of(row.text("entry_id"), row),
                        row.text("found"),
                        row.text("scheduled_as")));
        agree = findings.countOf(kind -> kind.check() == AuditCheck.CONTRACT_BALANCES) == 0;
    }
}
