package kenshin.reconciliation;

import java.time.YearMonth;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import kenshin.collection.DebitDay;
import kenshin.core.Message;
import kenshin.store.Parallel;
import kenshin.store.Run;
import kenshin.tariff.Tariffs;

/** Runs the checks of one month after another, for one run. It changes nothing. */
final class Auditor {
    private final Books books;
    private final Run run;
    private final Sources sources;
    private final Map<DebitDay, Request> requests;
    private final LedgerAudit ledger;

    Auditor(Books books, Run run, Tariffs tariffs, LedgerAudit ledger) {
        this.books = books;
        this.run = run;
        this.sources = new Sources(books.database(), tariffs);
        this.requests = Request.all(books.database());
        this.ledger = ledger;
    }

    /** The worksheet lasts only as long as the call that it is handed to. */
    <T> T audit(YearMonth month, Set<Check> checks, Function<Worksheet, T> conclusion) {
        run.progress().begin(Message.of("reconciliation.reconciling", month), 0);
        try (Worksheet sheet = Worksheet.blank(month, run, checks)) {
            try (ReadingAudit readings = new ReadingAudit(books, sheet, sources)) {
                SettlementAudit settlement = new SettlementAudit(books.database(), sheet, requests);
                InvoiceAudit invoices = new InvoiceAudit(books, sheet, settlement, readings::add);
                Parallel.run(() -> invoices.run(run.progress()), readings::load, () -> ledger.check(sheet));
                Parallel.run(
                        () -> new CollectionAudit(books, sheet, requests).run(settlement.daysMet()), readings::run);
            }
            sheet.addUnexplainedDifferences();
            return conclusion.apply(sheet);
        } finally {
            run.progress().end();
        }
    }
}
