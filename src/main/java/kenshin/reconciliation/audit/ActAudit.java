package kenshin.reconciliation.audit;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.ledger.Account;
import kenshin.reconciliation.audit.ContractSums.Query;
import kenshin.store.Row;

/** Checks what the desk's acts have written, over the whole history. One instance serves one run. */
final class ActAudit {
    /** Each entry whose id is a prefix and another entry's id, beside that other. */
    private static final String DERIVED = "select e.entry_id, e.retailer, e.contract_id, e.billing_month, e.dated, "
            + Stream.of(Account.values())
                    .map(account -> "e.%1$s, o.%1$s as its_%1$s, ".formatted(account.column()))
                    .collect(Collectors.joining())
            + """
            o.entry_id as its_id, o.retailer as its_retailer, o.contract_id as its_contract_id, o.dated as its_dated,
                o.billing_month as its_billing_month,
                (select count(*) from ledger_entry u where u.entry_id = 'CN-' || o.entry_id)
                    + (select count(*) from ledger_entry u where u.entry_id = 'REV-' || o.entry_id) as undone
            from ledger_entry e left join ledger_entry o on o.entry_id = substring(e.entry_id from %d)
            where e.entry_id between ? and ?""";

    /** Each loss, beside its write-off and the recoveries that it counts and does not count. */
    private static final String LOSSES = """
            select w.*, e.retailer as its_retailer, e.contract_id as its_contract_id, e.billing_month as its_billing_month,
                (select sum(r.bad_debt_sen) from ledger_entry r where r.contract_id = w.contract_id and r.kind = 'recovery'
                    and substring(r.entry_id from position('-' in substring(r.entry_id from 5)) + 5) = w.item_id) as recovered_sen,
                (select count(*) from ledger_entry r where r.contract_id = w.contract_id and r.kind = 'recovery'
                    and substring(r.entry_id from position('-' in substring(r.entry_id from 5)) + 5) = w.item_id) as its_recoveries,
                e.bad_debt_sen
            from written_off w left join ledger_entry e on e.entry_id = 'WO-' || w.item_id""";

    private static final List<Query> BAD_DEBT = List.of(
            Query.of("select retailer, contract_id, bad_debt_sen as sen from ledger_entry where bad_debt_sen <> 0"));
    private static final List<Query> WRITTEN_OFF =
            List.of(Query.of("select retailer, contract_id, amount_sen as sen from written_off"));

    private final AuditedBooks books;
    private boolean agree;

    ActAudit(AuditedBooks books) {
        this.books = books;
    }

    /** The counts are of the entries that the ledger has for each month of posting. */
    void check(Map<YearMonth, Long> entriesByMonth, Findings findings) {
        if (agree) {
            return;
        }
        // The credit note of an invoice, whose number starts with a digit, is set against that invoice elsewhere.
        forEachDerived("CN-", "A", row -> checkUndoing(row, findings));
        forEachDerived("REV-", "", row -> checkUndoing(row, findings));
        forEachDerived("MOV-", "", row -> checkMove(row, findings));
        books.scan(LOSSES, row -> checkLoss(row, findings));
        new ContractSums(books)
                .forEachDifference(
                        BAD_DEBT,
                        WRITTEN_OFF,
                        each -> each.report(FindingKind.BAD_DEBT_DIFFERS, each.named(each.contractId()), findings));
        books.scan("select posting_month, entries from closed_month", row -> {
            String month = row.text("posting_month");
            long posted = entriesByMonth.entrySet().stream()
                    .filter(each -> each.getKey().toString().compareTo(month) <= 0)
                    .mapToLong(Map.Entry::getValue)
                    .sum();
            if (posted != row.number("entries")) {
                findings.add(
                        FindingKind.CLOSED_MONTH_CHANGED, new RecordRef(month, "", ""), posted, row.number("entries"));
            }
        });
        agree = findings.countOf(kind -> kind.check() == AuditCheck.ACTS) == 0;
    }

    private void forEachDerived(String prefix, String from, Consumer<Row> action) {
        books.scan(DERIVED.formatted(prefix.length() + 1), action, prefix + from, prefix + "~");
    }

    private static void checkUndoing(Row row, Findings findings) {
        Discrepancies columns = accountsOf(row, -1);
        compareText(row, columns, "retailer", "contract_id", "billing_month");
        columns.compare("times_undone", row.number("undone"), 1L);
        report(row, columns, findings);
    }

    /** A payment is another member's only once it is no longer the first one's. */
    private static void checkMove(Row row, Findings findings) {
        Discrepancies columns = accountsOf(row, 1);
        columns.compare("dated", row.date("dated"), Objects.requireNonNullElse(row.dateOrNull("its_dated"), "-"));
        columns.compare("times_undone", row.number("undone"), 1L);
        report(row, columns, findings);
    }

    private static void checkLoss(Row row, Findings findings) {
        Discrepancies columns = new Discrepancies();
        compareText(row, columns, "retailer", "contract_id", "billing_month");
        columns.compareSen(
                "amount", row.number("amount_sen"), row.number("bad_debt_sen") + row.number("recovered_sen"));
        columns.compare("recoveries", row.number("recoveries"), row.number("its_recoveries"));
        columns.report(FindingKind.LOSS_DIFFERS, RecordRef.of(row.text("item_id"), row), findings);
    }

    private static Discrepancies accountsOf(Row row, int sign) {
        Discrepancies columns = new Discrepancies();
        for (Account account : Account.values()) {
            columns.compareSen(
                    account.code(), row.number(account.column()), sign * row.number("its_" + account.column()));
        }
        return columns;
    }

    private static void compareText(Row row, Discrepancies columns, String... names) {
        for (String name : names) {
            columns.compare(
                    name,
                    Objects.toString(row.textOrNull(name), "-"),
                    Objects.toString(row.textOrNull("its_" + name), "-"));
        }
    }

    private static void report(Row row, Discrepancies columns, Findings findings) {
        columns.report(
                FindingKind.UNDOING_DIFFERS,
                RecordRef.of(row.text("entry_id"), row),
                findings,
                Objects.toString(row.textOrNull("its_id"), "-"));
    }
}
