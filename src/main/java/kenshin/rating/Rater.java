package kenshin.rating;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import kenshin.core.Message;
import kenshin.core.UsagePeriod;
import kenshin.core.Yen;
import kenshin.tariff.Clause;
import kenshin.tariff.Decimals;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.PriceBook;
import kenshin.tariff.Retailer;
import org.apiguardian.api.API;

/** Turns a reading into a bill, or into the first reason why it cannot have one yet. Safe to share between threads. */
public final class Rater {
    private final PriceBook book;
    private final Map<YearMonth, MonthRates> months = new ConcurrentHashMap<>();

    public Rater(PriceBook book) {
        this.book = book;
    }

    /** False only if half hours cannot change any bill on these rows: no plan prices them, and nothing splits. */
    public boolean wantsHalfHours(List<ContractTerm> terms) {
        for (ContractTerm term : terms) {
            if (book.tariffs()
                    .plan(term.planId())
                    .filter(plan -> plan.anyVersion(Rater::usesHalfHours))
                    .isPresent()) {
                return true;
            }
            for (ContractTerm other : terms) {
                if (other.contractId().equals(term.contractId())
                        && !(other.planId().equals(term.planId()) && Objects.equals(other.size(), term.size()))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a bill on these rows may need {@link RatingInput#peaks}. */
    @API(status = INTERNAL)
    public boolean wantsPeaks(List<ContractTerm> terms) {
        return terms.stream()
                .anyMatch(term -> book.tariffs()
                        .plan(term.planId())
                        .filter(Plan::billsPeakDemand)
                        .isPresent());
    }

    public Rating rate(RatingInput input) {
        try {
            return bill(input);
        } catch (Held held) {
            return held.hold();
        } catch (ArithmeticException overflow) {
            // One absurd figure must not stop the other bills.
            UsagePeriod period = input.reading().period();
            return new Hold(HoldReason.AMOUNT_OUT_OF_RANGE, Message.of("rating.amount_out_of_range", period));
        }
    }

    private Bill bill(RatingInput input) {
        Reading reading = input.reading();
        Guards.requireUnbilled(reading.period(), input.billed());
        Supply supply = Supply.over(reading.period(), input.terms(), book.tariffs());
        BigDecimal metered = metered(reading);
        YearMonth given = reading.billingMonth();
        YearMonth month = given == null ? supply.impliedMonth() : supply.checked(given);
        if (supply.bounds() == Bill.Bounds.REGULAR) {
            Guards.requireNoRegularBillIn(month, input.billed());
        }
        List<Offer> offers = offers(supply, month);
        Retailer retailer = offers.get(0).retailer();
        PeriodUsage usage = usage(input, metered, offers);
        MonthRates rates = months.computeIfAbsent(month, key -> new MonthRates(book, key));
        ProrationRule proration = ProrationRule.of(supply, offers.get(offers.size() - 1), rates);

        BillDraft draft = new BillDraft(input, offers, proration.denominator(), usage, rates);
        Yen total = draft.sum();
        Bill bill = new Bill(
                retailer.id(),
                draft.last().term().contractId(),
                reading.supplyPoint(),
                month,
                given != null,
                supply.bounds(),
                metered,
                reading.estimate(),
                offers.size() > 1 && usage.hasHalfHours(),
                draft.pieces.stream().map(PieceDraft::toPiece).toList(),
                draft.lines,
                retailer.totalRounding(),
                total,
                rates.taxPercent,
                ConsumptionTax.includedIn(total, rates.taxPercent),
                proration.working(),
                NextReading.after(supply, input.terms(), draft.last(), rates));
        Guards.requireWithin(retailer.limits(), bill, input);
        return bill;
    }

    private static BigDecimal metered(Reading reading) {
        BigDecimal kwh = reading.kwh();
        if (kwh == null) {
            throw new Held(HoldReason.USAGE_NOT_PROVIDED, "rating.usage_not_provided", reading.period());
        }
        BigDecimal plain = Decimals.plain(kwh);
        if (kwh.signum() < 0) {
            throw new Held(HoldReason.INDEX_BELOW_PREVIOUS, "rating.index_below_previous", reading.period(), plain);
        }
        return plain;
    }

    private List<Offer> offers(Supply supply, YearMonth month) {
        List<Offer> offers = new ArrayList<>(supply.stretches().size());
        for (Supply.Stretch stretch : supply.stretches()) {
            offers.addAll(Offer.over(stretch, supply.period(), month, book.tariffs()));
            Retailer first = offers.get(0).retailer();
            Retailer latest = offers.get(offers.size() - 1).retailer();
            if (!first.id().equals(latest.id())) {
                throw new Held(HoldReason.RETAILER_CHANGED, Offer.retailerChanged(stretch.term(), first, latest));
            }
        }
        return offers;
    }

    private static PeriodUsage usage(RatingInput input, BigDecimal metered, List<Offer> offers) {
        if (offers.stream().anyMatch(offer -> offer.version().needsHalfHours())) {
            return PeriodUsage.halfHourly(input.reading(), metered, input.halfHours());
        }
        boolean shared = offers.size() > 1 || usesHalfHours(offers.get(0).version());
        return PeriodUsage.total(input.reading(), metered, shared ? input.halfHours() : null);
    }

    /** Half hours, where there are any, also share the usage between seasons and at a revision's date. */
    private static boolean usesHalfHours(PlanVersion version) {
        return version.needsHalfHours()
                || version.clause(Clause.Season.class).isPresent()
                || version.clause(Clause.DatedStart.class).isPresent();
    }
}
