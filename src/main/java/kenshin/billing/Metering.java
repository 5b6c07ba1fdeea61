package kenshin.billing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import kenshin.core.UsagePeriod;
import kenshin.intake.StoredReading;
import kenshin.rating.Reading;

/**
 * The rows of readings behind one bill, in order: one as a rule, and more after a meter exchange. The invoice names
 * the last.
 */
record Metering(List<StoredReading> rows) {
    StoredReading last() {
        return rows.get(rows.size() - 1);
    }

    UsagePeriod period() {
        return new UsagePeriod(
                rows.get(0).reading().period().start(),
                last().reading().period().readingDate());
    }

    /** Several rows are added up before anything is rounded. Each of them has a usage. */
    Reading reading() {
        if (rows.size() == 1) {
            return last().reading();
        }
        List<Reading> parts = rows.stream().map(StoredReading::reading).toList();
        return new Reading(
                last().reading().supplyPoint(),
                period(),
                parts.stream().map(part -> requireNonNull(part.kwh())).reduce(BigDecimal.ZERO, BigDecimal::add),
                parts.stream()
                        .map(Reading::billingMonth)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                null);
    }
}
