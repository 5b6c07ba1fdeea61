package kenshin.reconciliation.audit;

import java.util.List;
import java.util.stream.Stream;
import kenshin.reconciliation.audit.ContractSums.Query;

/** Sets the open items, credits and set-offs of the whole history against the ledger. One instance serves one run. */
final class OpenItemAudit {
    private static final List<Query> BALANCES =
            List.of(Query.of("select retailer, contract_id, receivable_sen as sen from ledger_entry"));
    private static final List<Query> OPEN = List.of(
            Query.of("select retailer, contract_id, amount_sen as sen from open_item"),
            Query.of("select retailer, contract_id, -amount_sen as sen from open_credit"));

    /**
     * The entries that are settled in the books: a debit's receipt only if it came late, or was reversed. Each is added up
     * under its own id, in the place of a contract's.
     */
    private static final List<Query> ENTRIES = List.of(Query.of("""
            select '' as retailer, entry_id as contract_id, receivable_sen as sen from ledger_entry
            where (kind <> 'debit_collected' or entry_id like 'DD-L%') and (kind <> 'invoice' or receivable_sen < 0)"""), Query.of("""
            select '' as retailer, substring(entry_id from 5) as contract_id, -receivable_sen as sen from ledger_entry
            where entry_id between 'REV-DD-0' and 'REV-DD-:'"""));

    /** True of an item {@code i} in a bank file whose receipt is posted, and was not returned afterwards. */
    private static final String COLLECTED = """
            exists (select 1 from ledger_entry e
                where e.entry_id = 'DD-' || replace(cast(i.debit_date as varchar), '-', '') || '-' || i.retailer || '-' || i.contract_id
                and not exists (select 1 from ledger_entry r where r.entry_id = 'REV-' || e.entry_id))""";

    private static final List<Query> LEFT_OR_SETTLED = Stream.of(
                    debtsIn("open_item", "entry_id", "true"),
                    debtsIn("set_off", "item_id", "true"),
                    debtsIn("debit_item", "entry_id", COLLECTED),
                    List.of(
                            Query.of(
                                    "select '' as retailer, entry_id as contract_id, -amount_sen as sen from open_credit"),
                            Query.of(
                                    "select '' as retailer, credit_id as contract_id, -amount_sen as sen from set_off")))
            .flatMap(List::stream)
            .toList();

    private static final String RESCHEDULED = """
            select * from (select entry_id, retailer, contract_id, coalesce(scheduled_as, '') as scheduled_as,
                concat(billing_month, '/', due_date, '/', debit_date, '/', attempts, '/', failures) as found from open_item) items
            where found <> scheduled_as""";

    /** The dates that items had when they were set off or moved. A reversal and a past day's ageing go by them. */
    private static final List<String> PAST_DATES = List.of("""
            select * from (select item_id, '' as retailer, '' as contract_id, coalesce(scheduled_as, '') as noted,
                concat(due_date, '/', debit_date, '/', failures) as found from set_off) set_offs
            where found <> noted""", """
            select * from (select item_id, retailer, contract_id, noted_as as noted, concat(move_no, '/', retailer, '/', contract_id, '/',
                item_id, '/', part_of, '/', moved_on, '/', overdue_after, '/', deferred_to) as found from item_move) moves
            where found <> noted""");

    /** An attempt follows the one before it. Unless an operator moved it, an item that failed is due since an earlier attempt or, if it is an old system's, since its own due date. */
    private static final String RETRIES = """
            select d.entry_id, d.retailer, d.contract_id, d.debit_date from debit_item d
            where (d.attempt > 1 or d.overdue_after is not null or d.entry_id like 'OPN%')
                and case when d.attempt > 1 and not exists (select 1 from debit_item e
                        where e.entry_id = d.entry_id and e.attempt = d.attempt - 1) then true
                    when exists (select 1 from item_move m where m.contract_id = d.contract_id and m.item_id = d.entry_id) then false
                    when exists (select 1 from opening_item o where o.entry_id = d.entry_id and o.due_date = d.overdue_after
                        and (o.retry or d.attempt > 1)) then false
                    when exists (select 1 from opening_item o where o.entry_id = d.entry_id and o.retry) then true
                    when d.overdue_after is null then exists (select 1 from debit_item e
                        join debit_record r on r.contract_id = e.contract_id and r.debit_date = e.debit_date and r.retailer = e.retailer
                        join debit_failure f on f.retailer = r.retailer and f.debit_date = r.debit_date and f.customer_no = r.customer_no
                        where e.entry_id = d.entry_id and e.attempt < d.attempt and f.result_code <> 8)
                    else not exists (select 1 from debit_item e
                        where e.entry_id = d.entry_id and e.attempt < d.attempt and e.debit_date = d.overdue_after) end""";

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
                LEFT_OR_SETTLED,
                each -> each.report(FindingKind.SET_OFFS_DIFFER, new RecordRef(each.contractId(), "", ""), findings));
        books.scan(
                RESCHEDULED,
                row -> findings.add(
                        FindingKind.SCHEDULE_DIFFERS,
                        RecordRef.of(row.text("entry_id"), row),
                        row.text("found"),
                        row.text("scheduled_as")));
        PAST_DATES.forEach(sql -> books.scan(
                sql,
                row -> findings.add(
                        FindingKind.PAST_DATES_DIFFER,
                        RecordRef.of(row.text("item_id"), row),
                        row.text("found"),
                        row.text("noted"))));
        books.scan(
                RETRIES,
                row -> findings.add(
                        FindingKind.RETRY_DATE_DIFFERS,
                        RecordRef.of(row.text("entry_id"), row),
                        row.date("debit_date")));
        new InterestAudit(books).check(findings);
        agree = findings.countOf(kind -> kind.check() == AuditCheck.CONTRACT_BALANCES) == 0;
    }

    /**
     * A table's debts, with each part counted under the entry that its move names. An id that starts with a digit is an
     * invoice's, whose debt {@link SettlementAudit} follows; of its parts it is only asked that they have their move.
     */
    private static List<Query> debtsIn(String table, String id, String condition) {
        String parts = " from item_move m join %s i on i.%s = m.item_id where %s and ".formatted(table, id, condition);
        return List.of(
                Query.of(
                        "select '' as retailer, i.%2$s as contract_id, i.amount_sen as sen from %1$s i where (i.%2$s >= 'A' or i.%2$s like '%%#%%') and %3$s"
                                .formatted(table, id, condition)),
                Query.of("select '' as retailer, m.item_id as contract_id, -i.amount_sen as sen" + parts
                        + "m.part_of is not null"),
                Query.of("select '' as retailer, m.part_of as contract_id, i.amount_sen as sen" + parts
                        + "m.part_of >= 'A'"));
    }
}
