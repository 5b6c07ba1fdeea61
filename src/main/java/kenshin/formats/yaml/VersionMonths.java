package kenshin.formats.yaml;

import java.time.YearMonth;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import kenshin.core.Message;

/** The {@code from} months of one plan's or scheme's versions, of which no two may be the same. */
final class VersionMonths {
    private static final YearMonth STAND_IN = YearMonth.of(2000, 1);

    private final Set<YearMonth> seen = new HashSet<>();

    YearMonth next(Mapping version) {
        YamlValue from = version.required("from");
        Optional<YearMonth> month = from.month();
        if (month.isPresent() && !seen.add(month.get())) {
            from.fault(Message.of("yaml.versions_overlap", month.get()));
        }
        return month.orElse(STAND_IN);
    }
}
