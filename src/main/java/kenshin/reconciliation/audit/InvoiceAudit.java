package kenshin.reconciliation.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import kenshin.core.Yen;
import kenshin.rating.Bill;
import kenshin.rating.Column;
import kenshin.rating.Line;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Progress;

/** Reads a billing month's invoices once, checks each in itself, and hands them page by page to the other checks. */
final class InvoiceAudit {
    private static final long SEN_PER_YEN = 100;
    private static final List<Measure> AMOUNTS =
            InvoiceRow.COLUMNS.stream().map(Measure::of).toList();

    private final AuditedBooks books;
    private final Database database;
    private final Worksheet sheet;
    private final Findings findings;
    private final String month;
    private final PostingAudit postings;
    private final SettlementAudit settlement;
    private final Consumer<BilledUsage> billed;
    private final Map<Integer, String> retailersByTariff = new HashMap<>();
    private String checkedUpTo;

    /**
     * The invoices whose numbers lie above one bound and up to another. The pages leave no number of the month out.
     *
     * @param replaced the numbers of those that are replaced or cancelled
     */
    record InvoiceRange(String after, String upTo, List<InvoiceRow> invoices, Set<String> replaced) {}

    InvoiceAudit(AuditedBooks books, Worksheet sheet, SettlementAudit settlement, Consumer<BilledUsage> billed) {
        this.books = books;
        this.database = books.database();
        this.sheet = sheet;
        this.findings = sheet.findings();
        this.month = sheet.month().toString();
        this.postings = new PostingAudit(database, sheet);
        this.settlement = settlement;
        this.billed = billed;
        this.checkedUpTo = sheet.prefix();
    }

    void run(Progress progress) {
        boolean withLines = sheet.runs(AuditCheck.INVOICE_LINES);
        database.forEach(
                "select file_id, retailer from tariff",
                row -> retailersByTariff.put(row.integer("file_id"), row.text("retailer")));
        int pageSize = Batch.chunkSize();
        List<InvoiceRow> page = new ArrayList<>();
        books.scan(
                InvoiceRow.select(withLines) + " where invoice_no between ? and ? order by invoice_no",
                row -> {
                    page.add(InvoiceRow.of(row, withLines));
                    if (page.size() == pageSize) {
                        checkPage(page, row.text("invoice_no"));
                        page.clear();
                        progress.advance(pageSize);
                    }
                },
                sheet.prefix(),
                sheet.afterPrefix());
        checkPage(page, sheet.afterPrefix());
        postings.checkDueDates();
        new ReplacementAudit(database, sheet).run();
    }

    private void checkPage(List<InvoiceRow> invoices, String upTo) {
        InvoiceRange page = new InvoiceRange(
                checkedUpTo,
                upTo,
                invoices,
                Set.copyOf(database.list(
                        "select replaced_no from replacement where replaced_no > ? and replaced_no <= ?",
                        row -> row.text("replaced_no"),
                        checkedUpTo,
                        upTo)));
        String prefix = sheet.prefix();
        for (InvoiceRow invoice : invoices) {
            if (!invoice.billingMonth().equals(month)
                    || !invoice.number().startsWith(prefix + invoice.subject().contractId() + "-")) {
                findings.add(
                        FindingKind.INVOICE_MISFILED,
                        invoice.subject(),
                        invoice.billingMonth(),
                        invoice.subject().contractId());
            }
            check(invoice, page.replaced().contains(invoice.number()));
        }
        postings.check(page);
        settlement.check(page);
        checkedUpTo = upTo;
    }

    private void check(InvoiceRow invoice, boolean replaced) {
        // The rounding to a whole yen is the only line without a column.
        long rounding = invoice.totalSen() - invoice.sumOfColumns();
        if (Math.abs(rounding) >= SEN_PER_YEN || invoice.totalSen() % SEN_PER_YEN != 0) {
            findings.addAmount(
                    FindingKind.INVOICE_SUM_DIFFERS,
                    invoice.subject(),
                    rounding - rounding % SEN_PER_YEN,
                    new Yen(invoice.sumOfColumns()),
                    new Yen(invoice.totalSen()));
            rounding %= SEN_PER_YEN;
        }
        Bill bill = invoice.bill();
        if (bill != null) {
            checkLines(invoice, bill);
        } else if (invoice.lines() != null) {
            findings.add(FindingKind.LINES_UNREADABLE, invoice.subject());
        }
        MonthFigures.RowFigures cells = sheet.figuresOf(invoice.subject(), invoice.readingDate());
        if (replaced) {
            cells.add(Measure.REPLACED, 1).add(Measure.REPLACED_TOTAL, invoice.totalSen());
            return;
        }
        for (int index = 0; index < AMOUNTS.size(); index++) {
            cells.add(AMOUNTS.get(index), invoice.columnsSen()[index]);
        }
        cells.add(Measure.BILLED, 1)
                .add(Measure.BILLED_KWH, invoice.kwh())
                .add(
                        Measure.SUBSIDISED_KWH,
                        invoice.sen(Column.SUBSIDY) == 0 ? 0 : invoice.kwh() + invoice.unusedBlockKwh())
                .add(Measure.ROUNDING, rounding)
                .add(Measure.TOTAL, invoice.totalSen())
                .add(Measure.TAX, invoice.taxSen());
        billed.accept(BilledUsage.of(invoice, bill));
    }

    private void checkLines(InvoiceRow invoice, Bill bill) {
        Discrepancies columns = new Discrepancies();
        columns.compare("retailer", invoice.subject().retailer(), bill.retailerId());
        columns.compare("contract_id", invoice.subject().contractId(), bill.contractId());
        columns.compare(
                "supply_point", invoice.supplyPoint(), bill.supplyPoint().digits());
        columns.compare("period_start", invoice.periodStart(), bill.period().start());
        columns.compare("reading_date", invoice.readingDate(), bill.period().readingDate());
        columns.compare("plan", invoice.plan(), bill.planId());
        columns.compare("regular", invoice.regular(), bill.regular());
        columns.compare("tariff_of", retailersByTariff.getOrDefault(invoice.tariffId(), "-"), bill.retailerId());
        columns.compare("kwh", invoice.kwh(), bill.kwh());
        long unused = bill.lines().stream()
                .filter(line -> line.kind() == Line.Kind.SUBSIDY)
                .mapToLong(line -> line.quantity() - bill.kwh())
                .sum();
        columns.compare("unused_block_kwh", invoice.unusedBlockKwh(), unused);
        for (Column column : InvoiceRow.COLUMNS) {
            columns.compareSen(
                    column.code(), invoice.sen(column), bill.amount(column).sen());
        }
        columns.compareSen("total", invoice.totalSen(), bill.total().sen());
        columns.compareSen("tax", invoice.taxSen(), bill.tax().sen());
        long percent = bill.taxPercent();
        long taxYen = percent < 0 ? -1 : bill.total().sen() / SEN_PER_YEN * percent / (100 + percent);
        columns.compareSen("tax_at_" + percent + "%", bill.tax().sen(), taxYen * SEN_PER_YEN);
        columns.report(FindingKind.LINES_DIFFER, invoice.subject(), findings);
    }
}
