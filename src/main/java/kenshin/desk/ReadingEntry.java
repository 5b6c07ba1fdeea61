package kenshin.desk;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.intake.HandEntries;
import kenshin.intake.InputKind;
import kenshin.intake.LookupData;
import kenshin.rating.Reading;
import kenshin.store.Change;

/** One typed reading, as its cells and as read. */
record ReadingEntry(Typing typing, Map<String, String> cells, Reading reading) {
    static ReadingEntry of(Typing typing, SupplyPoint point, Map<String, String> typed) {
        Map<String, String> cells = new LinkedHashMap<>(Map.of("supply_point", point.digits(), "kwh", ""));
        cells.putAll(typed);
        Reading reading = HandEntries.readingIn(typing.run(), cells);
        if (reading.period().readingDate().isAfter(typing.run().today())) {
            throw new RefusedException("edit.future_reading", reading.period().readingDate());
        }
        return new ReadingEntry(typing, cells, reading);
    }

    /** For the days since the reading before it, or since supply began. */
    static ReadingEntry endingOn(Typing typing, ContractRows contract, LocalDate end, Map<String, String> usage) {
        Map<String, String> cells = new HashMap<>(usage);
        LookupData.Usage known =
                typing.workspace().get(LookupData.class).usageAt(contract.last().supplyPoint());
        cells.put(
                "period_start",
                EnterReading.lastReadBefore(end, known, contract.start()).toString());
        cells.put("reading_date", end.toString());
        return of(typing, contract.last().supplyPoint(), cells);
    }

    /** None if it is the reading that stands. */
    List<Change> changes() {
        UsagePeriod period = reading.period();
        BigDecimal kwh = requireNonNull(reading.kwh());
        Reading old = typing.workspace().get(LookupData.class).usageAt(reading.supplyPoint()).readings().stream()
                .filter(stored -> stored.period().start().equals(period.start()))
                .findFirst()
                .orElse(null);
        if (old != null && isRepeatOf(old)) {
            return List.of();
        }
        if (old != null) {
            typing.run()
                    .say(
                            "edit.reading_replaces",
                            period.start(),
                            old.period().readingDate(),
                            Objects.requireNonNullElse(old.kwh(), "-"),
                            period.readingDate(),
                            kwh);
        }
        return List.of(new Change(
                "enter-reading",
                reading.supplyPoint() + " " + period + " " + kwh.toPlainString() + " kWh",
                Message.of("edit.reading_entered", period.start(), period.readingDate(), kwh),
                typing.storing(InputKind.READINGS, List.of(cells))));
    }

    private boolean isRepeatOf(Reading old) {
        return old.period().equals(reading.period())
                && old.kwh() != null
                && old.kwh().compareTo(requireNonNull(reading.kwh())) == 0
                && old.estimate() == null
                && (reading.billingMonth() == null || reading.billingMonth().equals(old.billingMonth()));
    }
}
