package kenshin.billing;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.core.Yen;
import kenshin.intake.PendingReading;
import kenshin.intake.StoredReading;
import kenshin.rating.Bill;
import kenshin.rating.ContractTerm;
import kenshin.rating.Reading;
import kenshin.store.PageReader;
import kenshin.store.Run;
import kenshin.tariff.PriceBook;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Says what an edit would do to bills, by pricing them on facts that have the edit in them. It stores nothing. */
@API(status = INTERNAL)
@Component
public final class EditImpact {
    /** Later than every stored reading, as the entered one will be. */
    private static final long NEXT_READING_ID = Long.MAX_VALUE;

    private final Pricing.Source source;
    private final Invoices invoices;
    private final Reviews reviews;

    /**
     * One contract as it would be.
     *
     * @param since no bill of earlier days alone is touched
     * @param reading one that would be entered
     * @param givenUp waiting readings that would be discarded
     */
    public record Edit(
            List<ContractTerm> rows,
            LocalDate since,
            @Nullable Reading reading,
            List<StoredReading> givenUp) {
        private ContractTerm term() {
            return rows.get(0);
        }

        private List<PendingReading> waiting(List<PendingReading> stored) {
            List<PendingReading> waiting = new ArrayList<>(stored);
            waiting.removeIf(row -> givenUp.contains(row.stored()));
            if (reading != null) {
                waiting.removeIf(
                        row -> row.period().start().equals(reading.period().start()));
                waiting.add(new PendingReading(new StoredReading(NEXT_READING_ID, 0, reading, ""), null, Set.of()));
                waiting.sort(Comparator.comparing(row -> row.period().start()));
            }
            return waiting;
        }
    }

    EditImpact(Pricing.Source source, Invoices invoices, Reviews reviews) {
        this.source = source;
        this.invoices = invoices;
        this.reviews = reviews;
    }

    public void tell(Run run, Edit edit) {
        Pricing pricing = source.on(run.today());
        List<Bill> issued = invoices.standingAt(List.of(edit.term().supplyPoint()), edit.since()).stream()
                .map(Invoice::bill)
                .toList();
        long changed = issued.stream()
                .filter(bill -> bill.contractId().equals(edit.term().contractId()))
                .map(Bill::month)
                .distinct()
                .flatMap(month -> findings(month, edit, pricing).stream())
                .filter(finding -> tell(run, finding))
                .count();
        if (changed == 0) {
            run.say("edit.no_invoice_changes");
        }
        tellOfWaiting(run, edit, pricing, issued);
    }

    /** For other rates. Only the months whose prices differ are priced again. */
    public void tell(Run run, PriceBook after) {
        PriceBook before = source.prices().book();
        Pricing pricing = source.on(run.today(), after);
        boolean any = false;
        for (YearMonth month : invoices.months()) {
            if (MonthPrices.differ(before, after, month)) {
                any |= tellOfMonth(run, month, pricing);
            }
        }
        if (!any) {
            run.say("edit.no_invoice_changes");
        }
    }

    private boolean tellOfMonth(Run run, YearMonth month, Pricing pricing) {
        long changed = 0;
        long blocked = 0;
        Yen difference = Yen.ZERO;
        PageReader<Reviews.Review> reader = reviews.reader(new Reviews.Scope(month, null), pricing);
        for (Reviews.Review review = reader.read(); review != null; review = reader.read()) {
            for (RebillFinding finding :
                    new Reappraisal(review, pricing, new Rebilling.Request(month, null, true)).findings()) {
                if (finding instanceof RebillFinding.Changed each) {
                    changed++;
                    difference = difference.plus(each.difference());
                }
                blocked += finding instanceof RebillFinding.Blocked ? 1 : 0;
            }
        }
        if (changed > 0) {
            run.warn("edit.month_changes", month, changed, difference);
        }
        if (blocked > 0) {
            run.warn("edit.month_blocked", month, blocked);
        }
        return changed + blocked > 0;
    }

    private List<RebillFinding> findings(YearMonth month, Edit edit, Pricing pricing) {
        String id = edit.term().contractId();
        Reviews.Review review = requireNonNull(
                reviews.toRebill(new Reviews.Scope(month, id), pricing).read());
        UsagePeriod days = UsagePeriod.span(
                review.cases().stream().map(Reviews.InvoiceUnderReview::period).toList());
        apply(edit, review.facts(), days, pricing);
        Reviews.Review edited = new Reviews.Review(
                review.facts(),
                review.cases(),
                review.neighbours(),
                edit.waiting(review.waiting()),
                review.unfrozenItems(),
                review.charged());
        return new Reappraisal(edited, pricing, new Rebilling.Request(month, id, true)).findings();
    }

    private static boolean tell(Run run, RebillFinding finding) {
        Invoice old = finding.reviewed().invoice();
        if (finding instanceof RebillFinding.Changed each) {
            run.warn(
                    "edit.invoice_changes",
                    old.number(),
                    old.bill().total(),
                    old.bill().total().plus(each.difference()),
                    each.difference());
        } else if (finding instanceof RebillFinding.Blocked) {
            run.warn(
                    "edit.invoice_blocked",
                    old.number(),
                    finding.notices().get(0).message().in(run.language()));
        }
        return !(finding instanceof RebillFinding.Same);
    }

    /** A row that corrects an invoice has been spoken of with it. */
    private void tellOfWaiting(Run run, Edit edit, Pricing pricing, List<Bill> issued) {
        SupplyPoint point = edit.term().supplyPoint();
        List<PendingReading> waiting =
                edit.waiting(reviews.queue().at(List.of(point)).getOrDefault(point, List.of())).stream()
                        .filter(row -> issued.stream()
                                .noneMatch(bill -> bill.period()
                                        .start()
                                        .equals(row.period().start())))
                        .toList();
        if (waiting.isEmpty()) {
            return;
        }
        UsagePeriod days =
                UsagePeriod.span(waiting.stream().map(PendingReading::period).toList());
        BillingFacts facts = reviews.factsReader().fetch(point, days, pricing);
        apply(edit, facts, days, pricing);
        for (Verdict verdict : Verdict.on(facts, waiting, edit.since(), pricing)) {
            UsagePeriod period = verdict.reading().period();
            if (verdict instanceof Verdict.Billed billed) {
                Bill bill = billed.invoice().bill();
                run.say(
                        "edit.will_be_billed",
                        period.start(),
                        period.readingDate(),
                        bill.kwh(),
                        bill.total(),
                        bill.month());
            } else if (verdict instanceof Verdict.OnHold held) {
                run.warn(
                        "edit.will_be_held",
                        period.start(),
                        period.readingDate(),
                        held.hold().message().in(run.language()));
            }
        }
    }

    private void apply(Edit edit, BillingFacts facts, UsagePeriod days, Pricing pricing) {
        facts.terms.removeIf(term -> term.contractId().equals(edit.term().contractId()));
        facts.terms.addAll(edit.rows());
        // The amount matters more than a hold that the edit has not caused, and may well end.
        facts.rejectedContractRows.clear();
        Reading reading = edit.reading();
        facts.disputedUsage.removeIf(
                row -> reading != null && row.day().equals(reading.period().start()));
        // The facts were fetched for the old plan, which may have needed neither.
        List<SupplyPoint> point = List.of(facts.supplyPoint());
        BillingFactsReader reader = reviews.factsReader();
        if (facts.halfHours.isEmpty() && pricing.wantsHalfHours(facts)) {
            reader.halfHours()
                    .blocks(point, days, pricing.lastFileId())
                    .values()
                    .forEach(facts.halfHours::addAll);
        }
        if (facts.peaks.isEmpty() && pricing.wantsPeaks(facts)) {
            reader.peaks().bearingOn(point, days, pricing.lastFileId()).values().forEach(facts.peaks::addAll);
        }
    }
}
