package kenshin.tariff;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * A term that some plans have (条項), which the rule of that name looks for in {@link PlanVersion#clauses}. What a retailer
 * or a plan says once is a clause of each of its versions, so that a version has all that prices it.
 */
@API(status = INTERNAL)
public interface Clause {
    /** The terms that need no figure. */
    enum Flag implements Clause {
        /** Fuel, subsidy and levy are fixed amounts for the minimum charge's kWh. */
        FIXED_BLOCK,
        /** The basic charge's prices are for a day. */
        DAILY,
        HALF_KW,
        /** 実量制 */
        PEAK_DEMAND,
        /** 力率割引・割増 */
        POWER_FACTOR,
        MINIMUM_AFTER_SUBSIDY
    }

    /**
     * The version starts on a day, and not with a billing month.
     *
     * @param nextPeriod whether a period that began before the day keeps the old prices to its end
     */
    record DatedStart(LocalDate day, boolean nextPeriod) implements Clause {}

    /** The most that a whole month's percent discount takes off. */
    record DiscountCap(BigDecimal yen) implements Clause {}

    /** The energy price of some months (季節別料金). The last season has no months, and takes the rest. */
    record Season(String name, Set<Month> months, BigDecimal price) implements Clause {
        public Season {
            months = Set.copyOf(months);
        }
    }
}
