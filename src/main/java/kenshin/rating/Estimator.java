package kenshin.rating;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import kenshin.core.Message;
import kenshin.core.UsagePeriod;

/**
 * Works out the usage to agree on when a meter failed (Kansai terms, appendix 3). It gives a total only: a plan that
 * prices half hours stays held until half hours that add up to it arrive.
 */
public final class Estimator {
    private Estimator() {}

    /** An estimate, or why there is none. */
    public sealed interface Result permits Estimated, Missing {}

    /** What to put in the {@link Reading}. */
    public record Estimated(long kwh, Estimate estimate) implements Result {}

    /** Names the months of the basis that have no invoice. */
    public record Missing(Message message) implements Result {}

    /**
     * The basis's kWh a day, over the period's days.
     *
     * @param history the contract's issued invoices over the 13 months before; all those of a basis month count
     */
    public static Result estimate(
            Estimate.Basis basis, UsagePeriod period, YearMonth month, List<BilledPeriod> history, LocalDate agreedOn) {
        List<YearMonth> months = basisMonths(basis, month);
        List<BilledPeriod> used = history.stream()
                .filter(billed ->
                        months.contains(billed.month()) && !billed.period().overlaps(period))
                .toList();
        String missing = months.stream()
                .filter(wanted -> used.stream().map(BilledPeriod::month).noneMatch(wanted::equals))
                .map(YearMonth::toString)
                .collect(Collectors.joining(", "));
        if (!missing.isEmpty()) {
            return new Missing(Message.of("rating.estimate_basis_missing", missing));
        }
        long kwh = used.stream().mapToLong(BilledPeriod::kwh).sum();
        int days = used.stream().mapToInt(billed -> billed.period().days()).sum();
        return new Estimated(new Share(period.days(), days).ofKwh(kwh), new Estimate(basis, kwh, days, agreedOn));
    }

    private static List<YearMonth> basisMonths(Estimate.Basis basis, YearMonth month) {
        return switch (basis) {
            case PREVIOUS_MONTH -> List.of(month.minusMonths(1));
            case SAME_MONTH_LAST_YEAR -> List.of(month.minusYears(1));
            case PREVIOUS_THREE_MONTHS -> List.of(month.minusMonths(3), month.minusMonths(2), month.minusMonths(1));
        };
    }
}
