package kenshin.reconciliation.audit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import kenshin.collection.DebitDay;
import kenshin.core.Message;
import kenshin.intake.PriceStore;
import kenshin.store.Database;
import kenshin.store.Home;
import kenshin.store.HomeMode;
import kenshin.store.Parallel;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Runs the checks of one month after another, for one run. */
@API(status = INTERNAL)
public final class Auditor {
    private final AuditedBooks books;
    private final Run run;
    private final ReadingOrigins sources;
    private final Map<DebitDay, DebitRequest> requests;
    private final LedgerAudit ledger;

    /** The ledger totals that were kept for the changed months are out of date. */
    public Auditor(Database database, PriceStore prices, Home home, Run run, Set<YearMonth> changed) {
        this.books = new AuditedBooks(database, prices, home);
        this.run = run;
        this.sources = new ReadingOrigins(database, prices.tariffs());
        this.requests = DebitRequest.all(database);
        this.ledger = new LedgerAudit(books, changed);
    }

    public List<YearMonth> postingMonths() {
        return ledger.months();
    }

    /** The one thing that it writes: the ledger's totals by month, for later nights. */
    public void keepTotals() {
        ledger.keepTotals();
    }

    /** The worksheet lasts only as long as the call that it is handed to. */
    public <T> T audit(YearMonth month, Set<AuditCheck> checks, Function<Worksheet, T> conclusion) {
        run.progress().begin(Message.of("reconciliation.reconciling", month), 0);
        try (Worksheet sheet = Worksheet.blank(month, run, new HomeMode(books.database()).isTrial(), checks)) {
            try (ReadingAudit readings = new ReadingAudit(books, sheet, sources)) {
                SettlementAudit settlement = new SettlementAudit(books.database(), sheet, requests);
                InvoiceAudit invoices = new InvoiceAudit(books, sheet, settlement, readings::add);
                Parallel.run(() -> invoices.run(run.progress()), readings::load, () -> ledger.check(sheet));
                Parallel.run(
                        () -> new CollectionAudit(books, sheet, requests).run(settlement.daysMet()), readings::run);
            }
            new WithdrawnFileAudit(books, sheet).run();
            new RefundAudit(books, sheet.findings()).check(sheet);
            CorrectionAudit.check(books.database(), sheet);
            new TransferAudit(books, sheet).run();
            new StatementAudit(books, sheet).run();
            sheet.addUnexplainedDifferences();
            return conclusion.apply(sheet);
        } finally {
            run.progress().end();
        }
    }
}
