package kenshin.billing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import kenshin.core.UsagePeriod;
import kenshin.intake.PendingReading;
import kenshin.rating.ContractTerm;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows that together make one month, as the old meter's and the new one's do after an exchange (計器取替).
 * It joins only rows that could not all be billed apart, and none that could belong to either of two months.
 */
final class SplitMonths {
    /** As far as a 検針日 moves in the ordinary way. */
    private static final int DAYS_OF_PLAY = 5;

    private final BillingFacts facts;

    /**
     * Some days that are billed, or wait to be.
     *
     * @param month as stated or billed, if it was
     */
    record Part(UsagePeriod period, @Nullable YearMonth month) {}

    private SplitMonths(BillingFacts facts) {
        this.facts = facts;
    }

    /** The periods of each month that is in several parts. A waiting row takes the place of billed days that it overlaps. */
    static List<List<UsagePeriod>> among(List<PendingReading> waiting, List<Part> billed, BillingFacts facts) {
        Map<LocalDate, Part> byStart = new TreeMap<>();
        billed.stream()
                .filter(part -> waiting.stream().noneMatch(row -> row.period().overlaps(part.period())))
                .forEach(part -> byStart.put(part.period().start(), part));
        waiting.stream()
                .map(row -> row.stored().reading())
                .filter(reading -> reading.kwh() != null && reading.kwh().signum() >= 0)
                .forEach(reading ->
                        byStart.put(reading.period().start(), new Part(reading.period(), reading.billingMonth())));
        List<List<UsagePeriod>> all = new SplitMonths(facts).candidates(byStart);
        List<List<UsagePeriod>> longest = all.stream()
                .filter(month ->
                        all.stream().noneMatch(other -> other.size() > month.size() && other.containsAll(month)))
                .toList();
        return longest.stream()
                .filter(month ->
                        longest.stream().allMatch(other -> other.equals(month) || Collections.disjoint(other, month)))
                .toList();
    }

    private List<List<UsagePeriod>> candidates(Map<LocalDate, Part> byStart) {
        List<List<UsagePeriod>> found = new ArrayList<>();
        for (Part first : byStart.values()) {
            LocalDate latest = first.period().start().plusMonths(1).plusDays(DAYS_OF_PLAY);
            List<Part> parts = new ArrayList<>(List.of(first));
            Part next = byStart.get(first.period().readingDate());
            while (next != null
                    && !next.period().readingDate().isAfter(latest)
                    && goesOnAt(next.period().start())) {
                parts.add(next);
                if (areOneMonth(parts)) {
                    found.add(parts.stream().map(Part::period).toList());
                }
                next = byStart.get(next.period().readingDate());
            }
        }
        return found;
    }

    private boolean areOneMonth(List<Part> parts) {
        List<YearMonth> months =
                parts.stream().map(this::monthOf).filter(Objects::nonNull).toList();
        boolean wouldBeHeld = months.size() < parts.size()
                || parts.stream().filter(part -> isRegular(part.period())).count() > 1;
        if (Set.copyOf(months).size() != 1 || !wouldBeHeld) {
            return false;
        }
        if (parts.stream().allMatch(part -> part.month() != null)) {
            return true;
        }
        UsagePeriod whole = UsagePeriod.span(parts.stream().map(Part::period).toList());
        return (daysOffAMonth(whole) <= DAYS_OF_PLAY || !goesOnAt(whole.readingDate()))
                && parts.stream().allMatch(part -> daysOffAMonth(whole) < daysOffAMonth(part.period()));
    }

    /** Null for days within one calendar month, which are no month of their own unless supply starts or ends there. */
    private @Nullable YearMonth monthOf(Part part) {
        if (part.month() != null) {
            return part.month();
        }
        YearMonth opened = YearMonth.from(part.period().start());
        YearMonth closed = YearMonth.from(part.period().readingDate());
        if (!goesOnAt(part.period().readingDate())) {
            return opened.plusMonths(1);
        }
        return opened.equals(closed) && goesOnAt(part.period().start()) ? null : closed;
    }

    private boolean isRegular(UsagePeriod period) {
        return goesOnAt(period.start()) && goesOnAt(period.readingDate());
    }

    /** Whether one contract is supplied both on that day and on the day before. */
    private boolean goesOnAt(LocalDate day) {
        return facts.terms.stream()
                .map(ContractTerm::contractId)
                .anyMatch(id -> facts.supplies(id, day.minusDays(1)) && facts.supplies(id, day));
    }

    private static long daysOffAMonth(UsagePeriod period) {
        return Math.abs(ChronoUnit.DAYS.between(period.start().plusMonths(1), period.readingDate()));
    }
}
