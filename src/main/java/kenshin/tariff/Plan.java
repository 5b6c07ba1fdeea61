package kenshin.tariff;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import kenshin.core.Area;
import kenshin.core.UsagePeriod;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a member can sign up for (料金メニュー).
 *
 * @param fuelSchemeId null for a plan without fuel adjustment
 * @param versions at least one; kept oldest first
 */
public record Plan(
        String id,
        String name,
        Area area,
        @Nullable String fuelSchemeId,
        List<PlanVersion> versions,
        @API(status = INTERNAL) SupplyClass supplyClass) {
    public Plan {
        versions = versions.stream()
                .sorted(Comparator.comparing(PlanVersion::firstDay))
                .toList();
    }

    public Plan(String id, String name, Area area, @Nullable String fuelSchemeId, List<PlanVersion> versions) {
        this(id, name, area, fuelSchemeId, versions, SupplyClass.UNSTATED);
    }

    /** A version with a date counts from the month of that date; a bill asks {@link #versionOn}. */
    public Optional<PlanVersion> versionFor(YearMonth month) {
        return Versioned.inForce(versions, month);
    }

    /** The last version to have begun on one day of a period: by the billing month, or by its date if it has one. */
    @API(status = INTERNAL)
    public Optional<PlanVersion> versionOn(LocalDate day, UsagePeriod period, YearMonth month) {
        for (int index = versions.size() - 1; index >= 0; index--) {
            PlanVersion version = versions.get(index);
            Clause.DatedStart start = version.clause(Clause.DatedStart.class).orElse(null);
            boolean later = start == null
                    ? version.from().isAfter(month)
                    : start.day().isAfter(start.nextPeriod() ? period.start() : day);
            if (!later) {
                return Optional.of(version);
            }
        }
        return Optional.empty();
    }

    /** Whether any version does. */
    public boolean needsHalfHours() {
        return anyVersion(PlanVersion::needsHalfHours);
    }

    /** Whether any version does (実量制). */
    @API(status = INTERNAL)
    public boolean billsPeakDemand() {
        return anyVersion(version -> version.has(Clause.Flag.PEAK_DEMAND));
    }

    @API(status = INTERNAL)
    public boolean anyVersion(Predicate<PlanVersion> test) {
        for (PlanVersion version : versions) {
            if (test.test(version)) {
                return true;
            }
        }
        return false;
    }
}
