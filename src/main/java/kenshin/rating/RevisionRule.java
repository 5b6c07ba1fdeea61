package kenshin.rating;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.Map;
import kenshin.core.UsagePeriod;
import kenshin.tariff.Clause;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;

/**
 * A revision of prices (料金改定) starts with a billing month or on a date, and a date inside a period cuts it as a change
 * of plan does. That was published for the revisions of 2012, and is recalled for later ones.
 */
final class RevisionRule {
    private RevisionRule() {}

    /** The versions of the plan over some days of a period, in order, each with its days. */
    static Map<UsagePeriod, PlanVersion> versions(Plan plan, UsagePeriod days, UsagePeriod whole, YearMonth month) {
        Map<UsagePeriod, PlanVersion> versions = new LinkedHashMap<>();
        LocalDate start = days.start();
        PlanVersion current = plan.versionOn(start, whole, month).orElseThrow(() -> tooEarly(plan, days, month));
        for (PlanVersion version : plan.versions()) {
            LocalDate day = version.firstDay();
            if (day.isAfter(start) && day.isBefore(days.readingDate())) {
                PlanVersion next = plan.versionOn(day, whole, month).orElseThrow();
                if (!next.firstDay().equals(current.firstDay())) {
                    versions.put(new UsagePeriod(start, day), current);
                    start = day;
                    current = next;
                }
            }
        }
        versions.put(new UsagePeriod(start, days.readingDate()), current);
        return versions;
    }

    private static Held tooEarly(Plan plan, UsagePeriod days, YearMonth month) {
        PlanVersion first = plan.versions().get(0);
        return first.clause(Clause.DatedStart.class).isPresent()
                ? new Held(HoldReason.NO_PLAN_VERSION, "rating.no_plan_version_on", plan.id(), days, first.firstDay())
                : new Held(HoldReason.NO_PLAN_VERSION, "rating.no_plan_version", plan.id(), month, first.from());
    }
}
