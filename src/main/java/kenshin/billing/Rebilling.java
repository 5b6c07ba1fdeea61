package kenshin.billing;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import kenshin.billing.Reviews.Review;
import kenshin.billing.Reviews.Scope;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.store.Audit;
import kenshin.store.Batch;
import kenshin.store.Count;
import kenshin.store.PageReader;
import kenshin.store.Run;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.step.Step;
import org.springframework.stereotype.Component;

/** The rebill job: cancels each invoice whose result has changed with a credit note, and issues a new one. */
@Component
public final class Rebilling {

    private final Batch batch;
    private final Pricing.Source source;
    private final Reviews reviews;
    private final Replacements replacements;
    private final InvoiceTable invoiceTable;
    private final Audit audit;

    /**
     * What to price again.
     *
     * @param liftLimits whether a new bill may pass the limits on usage and total
     * @param reissue whether an invoice is replaced too when only its name or address is wrong
     * @param despiteCredit whether one is replaced that a negative charge seems to have credited already
     */
    public record Request(
            YearMonth month, @Nullable String contractId, boolean liftLimits, boolean reissue, boolean despiteCredit) {
        public Request(YearMonth month, @Nullable String contractId, boolean liftLimits) {
            this(month, contractId, liftLimits, false, false);
        }

        private Scope scope() {
            return new Scope(month, contractId);
        }

        private String subject() {
            return contractId == null ? month.toString() : month + " " + contractId;
        }
    }

    Rebilling(
            Batch batch,
            Pricing.Source source,
            Reviews reviews,
            Replacements replacements,
            InvoiceTable invoiceTable,
            Audit audit) {
        this.batch = batch;
        this.source = source;
        this.reviews = reviews;
        this.replacements = replacements;
        this.invoiceTable = invoiceTable;
        this.audit = audit;
    }

    public void rebill(Run run, Request request, String reason) {
        Pricing pricing = source.on(run.today());
        run.progress().begin(Message.of("billing.rebilling", request.month()), countInvoices(request));
        boolean resumed = batch.hasBegun(run);
        Step record =
                batch.singleStep("audit", () -> audit.record(run.operator(), "rebill", request.subject(), reason));
        Step replace = batch.<Review, List<RebillFinding>>chunkStep("replace", Batch.chunkSize())
                .reader(reviews.toRebill(request.scope(), pricing))
                .processor(review -> new Reappraisal(review, pricing, request).findings())
                .writer(chunk -> {
                    List<RebillFinding> findings =
                            chunk.getItems().stream().flatMap(List::stream).toList();
                    report(run, findings);
                    replacements.store(findings, reason, run.today());
                    run.progress().advance(findings.size());
                    tell(run, findings, finding -> !resumed || finding instanceof RebillFinding.Changed);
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
            review(request, pricing, findings -> tell(run, findings, RebillFinding.Blocked.class::isInstance));
        }
        replacements.setOffs().againstTransfers(run.today());
        invoiceTable.rewriteFiles(run);
    }

    /** Says what {@link #rebill} would do, and stores nothing. */
    public void rehearse(Run run, Request request, Consumer<Correction> onCorrection) {
        if (request.contractId() != null) {
            countInvoices(request);
        }
        review(request, source.on(run.today()), findings -> {
            tell(run, findings, finding -> true);
            report(run, findings).forEach(onCorrection);
            run.progress().advance(findings.size());
        });
    }

    private void review(Request request, Pricing pricing, Consumer<List<RebillFinding>> action) {
        PageReader<Review> reader = reviews.toRebill(request.scope(), pricing);
        for (Review review = reader.read(); review != null; review = reader.read()) {
            action.accept(new Reappraisal(review, pricing, request).findings());
        }
    }

    private long countInvoices(Request request) {
        long count = reviews.count(request.scope());
        if (count == 0 && request.contractId() != null) {
            throw new RefusedException("billing.no_invoice", request.contractId(), request.month());
        }
        return count;
    }

    private static void tell(Run run, List<RebillFinding> findings, Predicate<RebillFinding> which) {
        findings.stream()
                .filter(which)
                .flatMap(finding -> finding.notices().stream())
                .forEach(run::tell);
    }

    private static List<Correction> report(Run run, List<RebillFinding> findings) {
        List<RebillFinding.Changed> changes = findings.stream()
                .filter(RebillFinding.Changed.class::isInstance)
                .map(RebillFinding.Changed.class::cast)
                .toList();
        run.count(Count.INVOICES_REPLACED, changes.size());
        run.count(Count.INVOICES_UNCHANGED, (long) findings.size() - changes.size());
        run.count(
                Count.YEN_DIFFERENCE,
                Yen.sum(changes, RebillFinding.Changed::difference).wholeYen());
        return changes.stream()
                .filter(each -> !each.merged())
                .map(each -> new Correction(each.reviewed().invoice(), each.replacement()))
                .toList();
    }
}
