package kenshin.billing;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import kenshin.billing.Reviews.Review;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.ledger.Account;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Ledger;
import kenshin.ledger.Posting;
import kenshin.ledger.SetOffs;
import kenshin.rating.Bill;
import kenshin.rating.Hold;
import kenshin.rating.HoldReason;
import kenshin.rating.Rating;
import kenshin.rating.Reading;
import kenshin.store.Audit;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The penalty for fraudulent use (違約金; Kansai terms, article 26): three times what the member avoided paying. */
@Component
public final class Penalties {
    private static final int MULTIPLE = 3;
    private static final int MAX_MONTHS_OF_UNKNOWN_SPAN = 6;

    private final Pricing.Source source;
    private final Reviews reviews;
    private final Ledger ledger;
    private final SetOffs setOffs;
    private final Audit audit;

    /**
     * The fraud.
     *
     * @param trueKwh by billing month; at least one
     * @param spanKnown whether it was established when the fraud began
     */
    public record Request(String contractId, SortedMap<YearMonth, BigDecimal> trueKwh, boolean spanKnown) {}

    Penalties(Pricing.Source source, Reviews reviews, Ledger ledger, SetOffs setOffs, Audit audit) {
        this.source = source;
        this.reviews = reviews;
        this.ledger = ledger;
        this.setOffs = setOffs;
        this.audit = audit;
    }

    public void charge(Run run, Request request, String reason) {
        audit.commit(run, plan(run, request), reason);
    }

    @API(status = INTERNAL)
    public List<Change> plan(Run run, Request request) {
        LocalDate due = run.today().plusDays(Posting.DAYS_TO_PAY);
        List<Posting> postings = rehearse(run, request).stream()
                .map(entry -> Posting.byTransfer(entry, due))
                .toList();
        String subject = request.contractId() + " " + request.trueKwh();
        return List.of(new Change("penalty", subject, Message.of("billing.penalty_charged", due), () -> {
            ledger.post(postings, run.today());
            setOffs.againstTransfers(run.today());
        }));
    }

    /** Works the penalty out, as one entry a month so that no month is ever charged twice, but stores nothing. */
    public List<Entry> rehearse(Run run, Request request) {
        long span = request.trueKwh().firstKey().until(request.trueKwh().lastKey(), ChronoUnit.MONTHS) + 1;
        if (span > MAX_MONTHS_OF_UNKNOWN_SPAN && !request.spanKnown()) {
            throw new RefusedException("billing.penalty_span", span, MAX_MONTHS_OF_UNKNOWN_SPAN);
        }
        Pricing pricing = source.on(run.today());
        List<Entry> entries = new ArrayList<>();
        request.trueKwh()
                .forEach((month, kwh) -> entries.add(entryFor(run, request.contractId(), month, kwh, pricing)));
        ledger.entries(entries.stream().map(Entry::id).toList()).keySet().stream()
                .sorted()
                .findFirst()
                .ifPresent(id -> {
                    throw new RefusedException("billing.penalty_twice", id);
                });
        run.say("billing.penalty_total", Yen.sum(entries, Entry::owed));
        return entries;
    }

    private Entry entryFor(Run run, String contractId, YearMonth month, BigDecimal kwh, Pricing pricing) {
        Review review =
                reviews.reader(new Reviews.Scope(month, contractId), pricing).read();
        if (review == null || review.cases().isEmpty()) {
            throw new RefusedException("billing.no_invoice", contractId, month);
        }
        if (review.cases().size() > 1) {
            throw new RefusedException("billing.several_invoices", contractId, month);
        }
        Invoice issued = review.cases().get(0).invoice();
        Reading truth = new Reading(issued.bill().supplyPoint(), issued.bill().period(), kwh, month, null);

        Rating rating = pricing.rate(review.facts(), review.facts().input(truth, HoldReason.LIMITS, issued.number()));
        if (!(rating instanceof Bill bill)) {
            throw new RefusedException(((Hold) rating).message());
        }
        Yen avoided = bill.total().minus(issued.bill().total());
        if (!avoided.isPositive()) {
            throw new RefusedException(
                    "billing.nothing_avoided",
                    month,
                    bill.total(),
                    issued.bill().total());
        }
        Yen penalty = avoided.times(MULTIPLE);
        run.say(
                "billing.penalty_month",
                month,
                bill.kwh(),
                bill.total(),
                issued.bill().kwh(),
                issued.bill().total(),
                penalty);
        return Entry.against(
                Account.OTHER_INCOME,
                EntryKind.PENALTY,
                Invoice.prefixOf(month) + contractId,
                issued.entry().party(),
                run.today(),
                issued.number(),
                penalty);
    }
}
