package kenshin.billing;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import kenshin.core.RefusedException;
import kenshin.intake.HalfHourStore;
import kenshin.intake.LookupData;
import kenshin.intake.LookupData.Usage;
import kenshin.intake.PeakHistory;
import kenshin.rating.Bill;
import kenshin.rating.ContractTerm;
import kenshin.rating.ModelHousehold;
import kenshin.rating.ModelParticulars;
import kenshin.rating.Rater;
import kenshin.rating.Rating;
import kenshin.rating.RatingInput;
import kenshin.rating.Reading;
import kenshin.tariff.ContractSize;
import kenshin.tariff.Plan;
import kenshin.tariff.PriceBook;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Prices usage without issuing anything: a made-up household, or a member's real readings on any plan. */
public final class Quotes {
    private final LookupData data;
    private final PriceBook book;
    private final Rater rater;

    /** A member's readings for one billing month, or the latest reading, with all that prices them. */
    public record RealUsage(List<ContractTerm> terms, List<Reading> readings, Usage usage) {}

    public Quotes(LookupData data) {
        this.data = data;
        this.book = data.book();
        this.rater = new Rater(book);
    }

    public Plan plan(String planId) {
        return book.tariffs()
                .plan(planId)
                .orElseThrow(() -> new RefusedException(
                        "billing.no_plan",
                        planId,
                        String.join(
                                ", ",
                                book.tariffs().plans().stream().map(Plan::id).toList())));
    }

    public List<Plan> plans() {
        return book.tariffs().plans();
    }

    public Rating quote(Plan plan, ModelHousehold household) {
        return rater.rate(household.on(plan));
    }

    @API(status = API.Status.INTERNAL)
    public Rating quote(Plan plan, ModelHousehold household, ModelParticulars particulars) {
        return rater.rate(particulars.on(plan, household));
    }

    public RealUsage usageOf(String contractId, @Nullable YearMonth month) {
        List<ContractTerm> terms = data.contract(contractId);
        if (terms.isEmpty()) {
            throw new RefusedException("billing.no_contract", contractId);
        }
        Usage usage = data.usageAt(terms.get(0).supplyPoint());
        RealUsage all = new RealUsage(terms, usage.readings(), usage);
        List<Reading> readings = new ArrayList<>();
        for (Reading reading : usage.readings()) {
            boolean supplied = terms.stream()
                            .anyMatch(term ->
                                    term.startDate().isBefore(reading.period().readingDate()))
                    && isBeforeEnd(terms.get(terms.size() - 1), reading);
            if (supplied && (month == null || month.equals(monthOf(reading, all)))) {
                readings.add(reading);
            }
        }
        if (readings.isEmpty()) {
            throw new RefusedException("billing.no_reading", contractId);
        }
        return new RealUsage(terms, month == null ? List.of(readings.get(readings.size() - 1)) : readings, usage);
    }

    /** On the contract as it stands. */
    public Rating quote(RealUsage real, Reading reading) {
        return rate(reading, real.terms(), real.usage());
    }

    /** As if the member had been on that plan for the whole period. */
    public Rating quote(RealUsage real, Reading reading, Plan plan, @Nullable ContractSize size) {
        List<ContractTerm> terms =
                real.terms().stream().map(term -> term.movedTo(plan, size)).toList();
        return rate(reading, terms, real.usage());
    }

    private static boolean isBeforeEnd(ContractTerm last, Reading reading) {
        return last.endDate() == null || reading.period().start().isBefore(last.endDate());
    }

    private YearMonth monthOf(Reading reading, RealUsage real) {
        if (reading.billingMonth() != null) {
            return reading.billingMonth();
        }
        return quote(real, reading) instanceof Bill bill
                ? bill.month()
                : YearMonth.from(reading.period().readingDate());
    }

    private Rating rate(Reading reading, List<ContractTerm> terms, Usage usage) {
        RatingInput input = RatingInput.trial(reading, terms, HalfHourStore.over(reading.period(), usage.halfHours()));
        return rater.rate(rater.wantsPeaks(terms) ? input.withPeaks(PeakHistory.of(usage)) : input);
    }
}
