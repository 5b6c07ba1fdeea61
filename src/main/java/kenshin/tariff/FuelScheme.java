package kenshin.tariff;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/** A retailer's formula for the fuel cost adjustment (燃料費調整制度), in its versions, oldest first. */
public record FuelScheme(String id, List<Version> versions) {
    public FuelScheme {
        versions = Versioned.oldestFirst(versions);
    }

    /** With no components, the unit is never computed and must be published. */
    public record Version(YearMonth from, List<FuelComponent> components) implements Versioned {
        public Version {
            components = List.copyOf(components);
        }
    }

    public Optional<Version> versionFor(YearMonth month) {
        return Versioned.inForce(versions, month);
    }
}
