package kenshin.tariff;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import kenshin.core.Area;
import org.jspecify.annotations.Nullable;

/**
 * What a member can sign up for (料金メニュー).
 *
 * @param fuelSchemeId null for a plan without fuel adjustment
 * @param versions at least one; kept oldest first
 */
public record Plan(
        String id, String name, Area area, @Nullable String fuelSchemeId, List<PlanVersion> versions) {
    public Plan {
        versions = Versioned.oldestFirst(versions);
    }

    public Optional<PlanVersion> versionFor(YearMonth month) {
        return Versioned.inForce(versions, month);
    }

    /** Whether any version does. */
    public boolean needsHalfHours() {
        for (PlanVersion version : versions) {
            if (version.needsHalfHours()) {
                return true;
            }
        }
        return false;
    }
}
