package kenshin.reconciliation.audit;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import kenshin.ledger.Account;
import kenshin.rating.Column;
import kenshin.store.Database;
import kenshin.store.Row;
import org.jspecify.annotations.Nullable;

/** Sets each invoice against its ledger entry, and each replaced one against its credit note too. */
final class PostingAudit {
    private static final String CREDIT_NOTE = "CN-";
    private static final List<Account> ACCOUNTS = List.of(Account.values());
    private static final List<String> COLUMNS =
            ACCOUNTS.stream().map(Account::column).toList();
    private static final String ENTRIES = "select entry_id, kind, retailer, contract_id, billing_month, posted_on, "
            + String.join(", ", COLUMNS) + " from ledger_entry where entry_id > ? and entry_id <= ?";

    private final Database database;
    private final Worksheet sheet;
    private final Findings findings;
    private final Map<LocalDate, Long> invoicesByDueDate = new TreeMap<>();

    @SuppressWarnings("ArrayRecordComponent")
    private record StoredEntry(
            RecordRef subject, String kind, String billingMonth, LocalDate postedOn, long[] accountsSen) {
        static StoredEntry of(Row row) {
            long[] accountsSen = new long[COLUMNS.size()];
            Arrays.setAll(accountsSen, index -> row.number(COLUMNS.get(index)));
            return new StoredEntry(
                    RecordRef.of(row.text("entry_id"), row),
                    row.text("kind"),
                    Objects.toString(row.textOrNull("billing_month"), "-"),
                    row.date("posted_on"),
                    accountsSen);
        }

        long sen(Account account) {
            return accountsSen[ACCOUNTS.indexOf(account)];
        }
    }

    PostingAudit(Database database, Worksheet sheet) {
        this.database = database;
        this.sheet = sheet;
        this.findings = sheet.findings();
    }

    void check(InvoiceAudit.InvoiceRange page) {
        Map<String, StoredEntry> entries = new HashMap<>();
        for (String prefix : List.of("", CREDIT_NOTE)) {
            database.list(ENTRIES, StoredEntry::of, prefix + page.after(), prefix + page.upTo())
                    .forEach(entry -> entries.put(entry.subject().name(), entry));
        }
        for (StoredEntry entry : entries.values()) {
            sheet.figuresOf(entry.subject(), null)
                    .add(Measure.LEDGER_RECEIVABLE, entry.sen(Account.RECEIVABLE))
                    .add(Measure.LEDGER_LEVY, -entry.sen(Account.LEVY))
                    .add(Measure.LEDGER_SUBSIDY, entry.sen(Account.SUBSIDY))
                    .add(Measure.LEDGER_TAX, -entry.sen(Account.TAX));
        }
        for (InvoiceRow invoice : page.invoices()) {
            invoicesByDueDate.merge(invoice.dueDate(), 1L, Long::sum);
            compare(invoice, entries.remove(invoice.number()), false);
            if (page.replaced().contains(invoice.number())) {
                compare(invoice, entries.remove(CREDIT_NOTE + invoice.number()), true);
            }
        }
        for (StoredEntry entry : entries.values()) {
            findings.addYen(FindingKind.ENTRY_WITHOUT_CAUSE, entry.subject(), entry.sen(Account.RECEIVABLE));
        }
    }

    /** Call after the last page. An invoice's due date stands nowhere else once it is paid, so the day book counts them. */
    void checkDueDates() {
        Map<LocalDate, Long> noted = new HashMap<>();
        database.forEach(
                "select due_date, sum(entries) as entries from day_book where billing_month = ? and due_date is not null group by due_date",
                row -> noted.put(row.date("due_date"), row.number("entries")),
                sheet.month());
        noted.keySet().forEach(date -> invoicesByDueDate.putIfAbsent(date, 0L));
        invoicesByDueDate.forEach((date, invoices) -> {
            long issued = noted.getOrDefault(date, 0L);
            if (invoices != issued) {
                findings.add(FindingKind.DUE_DATES_DIFFER, new RecordRef(date.toString(), "", ""), invoices, issued);
            }
        });
    }

    private void compare(InvoiceRow invoice, @Nullable StoredEntry entry, boolean creditNote) {
        if (entry == null) {
            findings.addAmount(
                    FindingKind.ENTRY_MISSING,
                    invoice.subject(),
                    invoice.totalSen(),
                    (creditNote ? CREDIT_NOTE : "") + invoice.number());
            return;
        }
        int sign = creditNote ? -1 : 1;
        Discrepancies columns = new Discrepancies();
        columns.compare("kind", entry.kind(), creditNote ? "credit_note" : "invoice");
        columns.compare(
                "retailer", entry.subject().retailer(), invoice.subject().retailer());
        columns.compare(
                "contract_id", entry.subject().contractId(), invoice.subject().contractId());
        columns.compare("billing_month", entry.billingMonth(), invoice.billingMonth());
        if (!creditNote) {
            columns.compare("posted_on", entry.postedOn(), invoice.issuedOn());
        }
        for (Account account : ACCOUNTS) {
            columns.compareSen(account.code(), entry.sen(account), sign * senOn(account, invoice));
        }
        columns.report(FindingKind.ENTRY_DIFFERS, entry.subject(), findings);
    }

    private static long senOn(Account account, InvoiceRow invoice) {
        return switch (account) {
            case RECEIVABLE -> invoice.totalSen();
            case SALES ->
                invoice.sen(Column.LEVY) + invoice.sen(Column.SUBSIDY) + invoice.taxSen() - invoice.totalSen();
            case LEVY -> -invoice.sen(Column.LEVY);
            case SUBSIDY -> -invoice.sen(Column.SUBSIDY);
            case TAX -> -invoice.taxSen();
            default -> 0;
        };
    }
}
