package kenshin.reconciliation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kenshin.core.Yen;
import kenshin.rating.Column;
import kenshin.store.Database;
import kenshin.store.Row;
import org.jspecify.annotations.Nullable;

/** Sets each invoice against its ledger entry, and each replaced one against its credit note too. */
final class PostingAudit {
    private static final String CREDIT_NOTE = "CN-";

    private final Database database;
    private final Worksheet sheet;

    private record Posted(
            Subject subject,
            String kind,
            String billingMonth,
            long receivable,
            long sales,
            long levy,
            long subsidy,
            long tax,
            long otherIncome) {
        static Posted of(Row row) {
            return new Posted(
                    Subject.of(row.text("entry_id"), row),
                    row.text("kind"),
                    Objects.toString(row.textOrNull("billing_month"), "-"),
                    row.number("receivable_sen"),
                    row.number("sales_sen"),
                    row.number("levy_sen"),
                    row.number("subsidy_sen"),
                    row.number("tax_sen"),
                    row.number("other_income_sen"));
        }
    }

    PostingAudit(Database database, Worksheet sheet) {
        this.database = database;
        this.sheet = sheet;
    }

    void check(InvoiceAudit.Page page) {
        Map<String, Posted> entries = new HashMap<>();
        for (String prefix : List.of("", CREDIT_NOTE)) {
            database.list("""
                    select entry_id, kind, retailer, contract_id, billing_month, receivable_sen, sales_sen, levy_sen, subsidy_sen,
                        tax_sen, other_income_sen
                    from ledger_entry where entry_id > ? and entry_id <= ?""", Posted::of, prefix + page.after(), prefix + page.upTo())
                    .forEach(entry -> entries.put(entry.subject().name(), entry));
        }
        for (Posted entry : entries.values()) {
            sheet.figures()
                    .at(entry.subject().retailer(), null)
                    .add(Figure.LEDGER_RECEIVABLE, entry.receivable())
                    .add(Figure.LEDGER_LEVY, -entry.levy())
                    .add(Figure.LEDGER_SUBSIDY, entry.subsidy())
                    .add(Figure.LEDGER_TAX, -entry.tax());
        }
        for (InvoiceRow invoice : page.invoices()) {
            compare(invoice, entries.remove(invoice.number()), false);
            if (page.replaced().contains(invoice.number())) {
                compare(invoice, entries.remove(CREDIT_NOTE + invoice.number()), true);
            }
        }
        for (Posted entry : entries.values()) {
            sheet.findings()
                    .addAmount(
                            FindingKind.ENTRY_WITHOUT_CAUSE,
                            entry.subject(),
                            entry.receivable(),
                            new Yen(entry.receivable()));
        }
    }

    /** An entry always balances, so its bank account is right if these are. */
    private void compare(InvoiceRow invoice, @Nullable Posted entry, boolean creditNote) {
        if (entry == null) {
            sheet.findings()
                    .addAmount(
                            FindingKind.ENTRY_MISSING,
                            invoice.subject(),
                            invoice.totalSen(),
                            (creditNote ? CREDIT_NOTE : "") + invoice.number());
            return;
        }
        int sign = creditNote ? -1 : 1;
        long levy = invoice.sen(Column.LEVY);
        long subsidy = invoice.sen(Column.SUBSIDY);
        Columns columns = new Columns();
        columns.compare("kind", entry.kind(), creditNote ? "credit_note" : "invoice");
        columns.compare(
                "retailer", entry.subject().retailer(), invoice.subject().retailer());
        columns.compare(
                "contract_id", entry.subject().contractId(), invoice.subject().contractId());
        columns.compare("billing_month", entry.billingMonth(), invoice.billingMonth());
        columns.compareSen("receivable", entry.receivable(), sign * invoice.totalSen());
        columns.compareSen("sales", entry.sales(), sign * (levy + subsidy + invoice.taxSen() - invoice.totalSen()));
        columns.compareSen("levy", entry.levy(), -sign * levy);
        columns.compareSen("subsidy", entry.subsidy(), -sign * subsidy);
        columns.compareSen("tax", entry.tax(), -sign * invoice.taxSen());
        columns.compareSen("other_income", entry.otherIncome(), 0);
        columns.report(FindingKind.ENTRY_DIFFERS, entry.subject(), sheet.findings());
    }
}
