package kenshin.billing;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import kenshin.billing.Reviews.Review;
import kenshin.billing.Reviews.Scope;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.intake.Readings;
import kenshin.intake.StoredReading;
import kenshin.ledger.Entry;
import kenshin.ledger.Ledger;
import kenshin.ledger.Posting;
import kenshin.ledger.SetOffs;
import kenshin.store.Audit;
import kenshin.store.Batch;
import kenshin.store.Count;
import kenshin.store.Database;
import kenshin.store.Notice;
import kenshin.store.PageReader;
import kenshin.store.Run;
import kenshin.store.Table;
import kenshin.store.Values;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.step.Step;
import org.springframework.stereotype.Component;

/** The rebill job: cancels each invoice whose result has changed with a credit note, and issues a new one. */
@Component
public final class Rebilling {
    private static final Table REPLACEMENTS = new Table("replacement", "replaced_no, invoice_no, reason");

    private final Batch batch;
    private final Pricing.Source source;
    private final Reviews reviews;
    private final Books books;
    private final InvoiceTable invoiceTable;
    private final Audit audit;

    /**
     * What to price again.
     *
     * @param liftLimits whether a new bill may pass the limits on usage and total
     */
    public record Request(YearMonth month, @Nullable String contractId, boolean liftLimits) {
        private Scope scope() {
            return new Scope(month, contractId);
        }

        private String subject() {
            return contractId == null ? month.toString() : month + " " + contractId;
        }
    }

    /** What a replacement is written to. */
    @Component
    record Books(Database database, Invoices invoices, Readings readings, Ledger ledger, SetOffs setOffs) {}

    Rebilling(
            Batch batch, Pricing.Source source, Reviews reviews, Books books, InvoiceTable invoiceTable, Audit audit) {
        this.batch = batch;
        this.source = source;
        this.reviews = reviews;
        this.books = books;
        this.invoiceTable = invoiceTable;
        this.audit = audit;
    }

    public void rebill(Run run, Request request, String reason) {
        Pricing pricing = source.on(run.today());
        run.progress().begin(Message.of("billing.rebilling", request.month()), countInvoices(request));
        boolean resumed = batch.hasBegun(run);
        Step record =
                batch.singleStep("audit", () -> audit.record(run.operator(), "rebill", request.subject(), reason));
        Step replace = batch.<Review, List<Finding>>chunkStep("replace", Batch.chunkSize())
                .reader(reviews.reader(request.scope(), pricing))
                .processor(review -> Finding.in(review, pricing, request.liftLimits()))
                .writer(chunk -> {
                    List<Finding> findings =
                            chunk.getItems().stream().flatMap(List::stream).toList();
                    store(run, findings, reason);
                    tellOfBlocked(run, resumed ? List.of() : findings);
                })
                .build();
        batch.execute(
                run,
                "rebill",
                Map.of("run", run.id(), "last_file", pricing.lastFileId()),
                request.subject(),
                List.of(record, replace));
        if (resumed) {
            // What the earlier attempt could not replace is stored nowhere, and must still reach the operator.
            review(request, pricing, findings -> tellOfBlocked(run, findings));
        }
        books.setOffs().againstTransfers(run.today());
        invoiceTable.rewriteFiles(run);
    }

    /** Says what {@link #rebill} would do, and stores nothing. */
    public void rehearse(Run run, Request request, Consumer<Correction> onCorrection) {
        if (request.contractId() != null) {
            countInvoices(request);
        }
        review(request, source.on(run.today()), findings -> {
            tellOfBlocked(run, findings);
            report(run, findings).forEach(onCorrection);
            run.progress().advance(findings.size());
        });
    }

    private void review(Request request, Pricing pricing, Consumer<List<Finding>> action) {
        PageReader<Review> reader = reviews.reader(request.scope(), pricing);
        for (Review review = reader.read(); review != null; review = reader.read()) {
            action.accept(Finding.in(review, pricing, request.liftLimits()));
        }
    }

    private long countInvoices(Request request) {
        long count = reviews.count(request.scope());
        if (count == 0 && request.contractId() != null) {
            throw new RefusedException("billing.no_invoice", request.contractId(), request.month());
        }
        return count;
    }

    private static void tellOfBlocked(Run run, List<Finding> findings) {
        for (Finding finding : findings) {
            if (finding instanceof Finding.Blocked blocked) {
                run.tell(new Notice(
                        Notice.Level.HELD,
                        blocked.reviewed().invoice().number(),
                        blocked.hold().message()));
                if (blocked.hold().reason().isReleasable()) {
                    run.say("billing.lift_limits");
                }
            }
        }
    }

    private static List<Correction> report(Run run, List<Finding> findings) {
        List<Correction> corrections = new ArrayList<>();
        for (Finding finding : findings) {
            if (finding instanceof Finding.Changed changed) {
                corrections.add(new Correction(changed.reviewed().invoice(), changed.replacement()));
            }
        }
        run.count(Count.INVOICES_REPLACED, corrections.size());
        run.count(Count.INVOICES_UNCHANGED, (long) findings.size() - corrections.size());
        run.count(
                Count.YEN_DIFFERENCE,
                corrections.stream()
                        .mapToLong(each -> each.difference().wholeYen())
                        .sum());
        return corrections;
    }

    private void store(Run run, List<Finding> findings, String reason) {
        List<Correction> corrections = report(run, findings);
        Map<Entry, Set<YearMonth>> creditNotes = new LinkedHashMap<>();
        for (Correction each : corrections) {
            creditNotes.put(
                    each.old().entry().reversed(run.today(), reason),
                    Set.copyOf(List.of(
                            each.old().bill().month(), each.replacement().bill().month())));
        }
        books.ledger()
                .post(
                        creditNotes.keySet().stream()
                                .map(note -> Posting.byTransfer(note, run.today()))
                                .toList(),
                        run.today());
        books.invoices().issue(corrections.stream().map(Correction::replacement).toList(), run.today());
        books.invoices().outdateFiles(corrections.stream().map(Correction::old).toList());
        books.database()
                .insert(
                        REPLACEMENTS,
                        corrections,
                        each -> Values.of(
                                each.old().number(), each.replacement().number(), reason));
        books.setOffs().ofCorrections(creditNotes, run.today());
        settleCorrectedReadings(findings);
        run.progress().advance(findings.size());
    }

    /** Of the billed reading and its correction, the one without an issued invoice is superseded. */
    private void settleCorrectedReadings(List<Finding> findings) {
        Map<StoredReading, StoredReading> successors = new LinkedHashMap<>();
        List<StoredReading> billed = new ArrayList<>();
        for (Finding finding : findings) {
            if (finding instanceof Finding.Changed changed && changed.reviewed().correction() != null) {
                successors.put(
                        changed.reviewed().billed(),
                        changed.reviewed().correction().stored());
                billed.add(changed.reviewed().correction().stored());
            } else if (finding instanceof Finding.Same same && same.reviewed().correction() != null) {
                successors.put(
                        same.reviewed().correction().stored(), same.reviewed().billed());
            }
        }
        books.readings().supersede(successors);
        books.readings().dequeue(billed);
    }
}
