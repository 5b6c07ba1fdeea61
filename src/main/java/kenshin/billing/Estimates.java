package kenshin.billing;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import kenshin.billing.HoldDesk.Target;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.intake.Readings;
import kenshin.rating.Bill;
import kenshin.rating.BilledPeriod;
import kenshin.rating.Estimate;
import kenshin.rating.Estimator;
import kenshin.rating.Hold;
import kenshin.rating.HoldReason;
import kenshin.rating.Rating;
import kenshin.rating.Reading;
import kenshin.store.Audit;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Enters the usage agreed for a period whose meter failed. It is then billed like any reading. */
@Component
public final class Estimates {
    private static final int MONTHS_OF_HISTORY = 14;

    private final HoldDesk desk;
    private final Pricing.Source source;
    private final BillingFactsReader factsReader;
    private final Readings readings;
    private final Audit audit;

    /**
     * What to estimate.
     *
     * @param readingDate with the target's period start, gives the period; null takes the held reading's
     */
    public record Request(Target target, @Nullable LocalDate readingDate, Estimate.Basis basis) {}

    Estimates(HoldDesk desk, Pricing.Source source, BillingFactsReader factsReader, Readings readings, Audit audit) {
        this.desk = desk;
        this.source = source;
        this.factsReader = factsReader;
        this.readings = readings;
        this.audit = audit;
    }

    public void enter(Run run, Request request, String reason) {
        audit.commit(run, plan(run, request), reason);
    }

    @API(status = INTERNAL)
    public List<Change> plan(Run run, Request request) {
        Reading reading = rehearse(run, request);
        if (isWaiting(reading)) {
            return List.of();
        }
        String subject = reading.supplyPoint() + " " + reading.period() + " " + reading.kwh() + " kWh";
        return List.of(new Change(
                "estimate", subject, Message.of("billing.estimate_entered"), () -> readings.addEstimate(reading, run)));
    }

    /** Works the estimate out and says what its bill would be, but stores nothing. */
    public Reading rehearse(Run run, Request request) {
        Reading failed = failedReading(request, run.today());
        UsagePeriod period = failed.period();
        Pricing pricing = source.on(run.today());
        BillingFacts facts = factsReader.fetch(
                failed.supplyPoint(),
                new UsagePeriod(period.start().minusMonths(MONTHS_OF_HISTORY), period.readingDate()),
                pricing);
        Bill shape = shapeOf(failed, facts, pricing);
        YearMonth month = shape == null ? YearMonth.from(period.readingDate()) : shape.month();
        // An earlier household's usage at the same address says nothing about this one's.
        List<BilledPeriod> history = facts.withHistory(facts.issued).stream()
                .filter(billed -> facts.supplies(billed.contractId(), period.start()))
                .toList();
        Estimator.Result result = Estimator.estimate(
                request.basis(),
                period,
                failed.billingMonth() == null ? month : failed.billingMonth(),
                history,
                run.today());
        if (!(result instanceof Estimator.Estimated agreed)) {
            throw new RefusedException(((Estimator.Missing) result).message());
        }
        Estimate estimate = agreed.estimate();
        run.say(
                "billing.estimated",
                failed.supplyPoint(),
                period,
                estimate.basisKwh(),
                estimate.basisDays(),
                period.days(),
                agreed.kwh());
        Reading reading = new Reading(
                failed.supplyPoint(), period, BigDecimal.valueOf(agreed.kwh()), failed.billingMonth(), estimate);
        Rating rating = pricing.rate(facts, facts.input(reading, Set.of(), ""));
        if (rating instanceof Hold hold) {
            run.warn("billing.estimate_held", hold.message().in(run.language()));
        } else if (rating instanceof Bill bill) {
            run.say("billing.estimate_total", bill.month(), bill.total());
        }
        return reading;
    }

    private boolean isWaiting(Reading estimated) {
        return desk
                .waitingUnder(new Target(
                        estimated.supplyPoint().toString(), estimated.period().start()))
                .stream()
                .map(pending -> pending.stored().reading())
                .anyMatch(waiting -> waiting.period().equals(estimated.period())
                        && Objects.equals(waiting.estimate(), estimated.estimate()));
    }

    /** A bill on no usage, which settles the billing month of a period that ends its contract. */
    private static @Nullable Bill shapeOf(Reading failed, BillingFacts facts, Pricing pricing) {
        Reading unused =
                new Reading(failed.supplyPoint(), failed.period(), BigDecimal.ZERO, failed.billingMonth(), null);
        return pricing.rate(facts, facts.input(unused, Set.of(HoldReason.TOTAL_ABOVE_LIMIT), "")) instanceof Bill bill
                ? bill
                : null;
    }

    private Reading failedReading(Request request, LocalDate today) {
        Target target = request.target();
        LocalDate readingDate = request.readingDate();
        if (readingDate == null) {
            return desk.readingOf(target).stored().reading();
        }
        LocalDate start = target.periodStart();
        if (start == null || !start.isBefore(readingDate) || readingDate.isAfter(today)) {
            throw new RefusedException("billing.bad_estimate_period");
        }
        SupplyPoint point = desk.supplyPointOf(target.name())
                .orElseThrow(() -> new RefusedException("billing.no_contract", target.name()));
        return new Reading(point, new UsagePeriod(start, readingDate), null, null, null);
    }
}
