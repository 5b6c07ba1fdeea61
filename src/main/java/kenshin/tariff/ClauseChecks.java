package kenshin.tariff;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import kenshin.core.Message;
import kenshin.tariff.PriceWarning.Source;

/** Finds what is missing or mistyped among the {@link FurtherRates}, by the plans that need them. */
final class ClauseChecks {
    private static final Map<Adjustment.Per, String> HIGHEST_UNIT =
            Map.of(Adjustment.Per.KWH, "30", Adjustment.Per.KW, "1000", Adjustment.Per.BILL, "5000");

    private final PriceBook book;
    private final FurtherRates rates;
    private final Set<PriceWarning> warnings = new LinkedHashSet<>();

    private ClauseChecks(PriceBook book) {
        this.book = book;
        this.rates = book.rates().further();
    }

    static List<PriceWarning> warnings(PriceBook book, YearMonth comingMonth) {
        ClauseChecks checks = new ClauseChecks(book);
        for (Plan plan : book.tariffs().plans()) {
            plan.versionFor(comingMonth).ifPresent(version -> checks.comingMonth(plan, version, comingMonth));
        }
        new TreeMap<>(checks.rates.adjustments()).forEach(checks::adjustment);
        checks.tax();
        checks.schedule();
        return List.copyOf(checks.warnings);
    }

    private void comingMonth(Plan plan, PlanVersion version, YearMonth month) {
        for (Adjustment each : version.all(Adjustment.class)) {
            if (each.jepxMean() == null
                    && rates.adjustmentUnits(each.id(), month).isEmpty()) {
                add(Source.ADJUSTMENTS, "", Message.of("tariff.adjustment_missing", each.id(), month));
            }
        }
        String schemeId = plan.fuelSchemeId();
        if (version.has(Clause.Flag.FIXED_BLOCK)
                && schemeId != null
                && book.fuelUnit(schemeId, month) instanceof FuelUnit unit
                && unit.blockYen() == null) {
            add(Source.FUEL_UNITS, schemeId + "/" + month, Message.of("tariff.block_missing", schemeId, month));
        }
        boolean scheduled = version.prorates(ProrationTerms.Divisor.READING_PERIOD);
        if (scheduled
                && rates.schedule().entries().stream()
                        .noneMatch(entry ->
                                entry.area() == plan.area() && entry.month().equals(month))) {
            add(Source.READING_DATES, "", Message.of("tariff.schedule_missing", plan.area(), month));
        }
    }

    private void adjustment(String id, List<MonthlyRate> rows) {
        Map<String, Adjustment> byRetailer = new TreeMap<>();
        book.tariffs()
                .retailers()
                .forEach(retailer -> retailer.plans().stream()
                        .flatMap(plan -> plan.versions().stream())
                        .flatMap(version -> version.all(Adjustment.class).stream())
                        .filter(each -> each.id().equals(id) && each.jepxMean() == null)
                        .forEach(each -> byRetailer.put(retailer.id(), each)));
        String first = id + "/" + rows.get(0).from();
        if (byRetailer.isEmpty()) {
            add(Source.ADJUSTMENTS, first, Message.of("tariff.adjustment_unused", id));
        } else if (byRetailer.size() > 1) {
            add(
                    Source.ADJUSTMENTS,
                    first,
                    Message.of("tariff.adjustment_shared", id, String.join(", ", byRetailer.keySet())));
        }
        for (Adjustment adjustment : byRetailer.values()) {
            BigDecimal highest = new BigDecimal(requireNonNull(HIGHEST_UNIT.get(adjustment.per())));
            for (MonthlyRate row : rows) {
                BigDecimal unit = Decimals.price(row.yenPerKwh());
                if (unit.abs().compareTo(highest) > 0) {
                    String key = id + "/" + row.from();
                    add(
                            Source.ADJUSTMENTS,
                            key,
                            Message.of("tariff.implausible", key, unit, highest.negate(), highest));
                }
            }
        }
    }

    private void tax() {
        for (MonthlyRate row : rates.tax()) {
            new PriceWatch("5", "20")
                    .next("percent " + row.from(), Decimals.plain(row.yenPerKwh()))
                    .ifPresent(message -> add(Source.TAX, row.from().toString(), message));
        }
    }

    private void schedule() {
        for (ReadingSchedule.Entry entry : rates.schedule().entries()) {
            rates.schedule()
                    .doubtAbout(entry.area(), entry.district(), entry.month())
                    .ifPresent(message -> add(Source.READING_DATES, entry.key(), message));
        }
    }

    private void add(Source source, String key, Message message) {
        warnings.add(new PriceWarning(source, key, message));
    }
}
