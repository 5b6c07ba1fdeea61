package kenshin.rating;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Set;
import kenshin.core.HalfHours;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * All that is known about one reading's supply point.
 *
 * @param terms every row of every contract there, in any order
 * @param billed its issued invoices from 100 days before the period on, without the one that a rebill would replace
 * @param halfHours watt-hours over the period, if there are any
 * @param released the holds that an operator has released for this reading
 * @param peaks of the periods of the year before, at least; only a plan that bills the peak demand needs them
 */
public record RatingInput(
        Reading reading,
        List<ContractTerm> terms,
        List<BilledPeriod> billed,
        @Nullable HalfHours halfHours,
        Set<HoldReason> released,
        @API(status = INTERNAL) List<Peak> peaks) {
    public RatingInput(
            Reading reading,
            List<ContractTerm> terms,
            List<BilledPeriod> billed,
            @Nullable HalfHours halfHours,
            Set<HoldReason> released) {
        this(reading, terms, billed, halfHours, released, List.of());
    }

    /** For a bill that will not be issued, so that no earlier invoice and no limit holds it. */
    public static RatingInput trial(Reading reading, List<ContractTerm> terms, @Nullable HalfHours halfHours) {
        return new RatingInput(reading, terms, List.of(), halfHours, HoldReason.LIMITS);
    }

    @API(status = INTERNAL)
    public RatingInput withPeaks(List<Peak> earlier) {
        return new RatingInput(reading, terms, billed, halfHours, released, earlier);
    }
}
