package kenshin.tariff;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import kenshin.core.Message;
import kenshin.tariff.PriceWarning.Source;

/** Finds missing and mistyped rates before they reach a bill. */
public final class PriceChecks {
    /** A fuel unit passes through zero, so its jump is a difference in yen and not a ratio. */
    private static final BigDecimal FUEL_UNIT_JUMP = BigDecimal.valueOf(3);

    private final PriceBook book;
    private final List<PriceWarning> warnings = new ArrayList<>();

    private PriceChecks(PriceBook book) {
        this.book = book;
    }

    public static List<PriceWarning> warnings(PriceBook book, YearMonth comingMonth) {
        PriceChecks checks = new PriceChecks(book);
        checks.comingMonth(comingMonth);
        checks.fuelPrices();
        checks.fuelUnits();
        checks.monthlyRates(Source.LEVY, "", book.rates().levy(), new PriceWatch("0.5", "10"));
        checks.monthlyRates(Source.SUBSIDY, "", book.rates().subsidy(), new PriceWatch("0.5", "12"));
        new TreeMap<>(book.rates().further().areaSubsidy())
                .forEach((area, rows) ->
                        checks.monthlyRates(Source.SUBSIDY, area.code() + "/", rows, new PriceWatch("0.1", "12")));
        checks.warnings.addAll(ClauseChecks.warnings(book, comingMonth));
        return List.copyOf(checks.warnings);
    }

    private void comingMonth(YearMonth month) {
        if (book.rates().levyUnits(month).isEmpty()) {
            add(Source.LEVY, "", Message.of("tariff.levy_missing", month));
        }
        for (Retailer retailer : book.tariffs().retailers()) {
            List<Plan> inForce = retailer.plans().stream()
                    .filter(plan -> plan.versionFor(month).isPresent())
                    .toList();
            if (inForce.isEmpty()) {
                add(Source.TARIFF, retailer.id(), Message.of("tariff.no_plan_in_force", retailer.id(), month));
            }
            inForce.stream()
                    .map(Plan::fuelSchemeId)
                    .filter(Objects::nonNull)
                    .distinct()
                    .forEach(scheme -> unavailable(scheme, month, FuelOutcome.Cause.MISSING)
                            .ifPresent(message -> add(Source.FUEL_PRICES, "", message)));
        }
    }

    private void fuelPrices() {
        PriceWatch crude = new PriceWatch("15000", "250000");
        PriceWatch lng = new PriceWatch("20000", "300000");
        PriceWatch coal = new PriceWatch("5000", "100000");
        for (FuelPrices row : sorted(book.rates().fuelPrices(), Comparator.comparing(FuelPrices::from))) {
            List<Message> found = new ArrayList<>();
            if (!row.from().plusMonths(2).equals(row.to())) {
                found.add(Message.of("tariff.not_three_months", row.from(), row.to()));
            }
            crude.next("crude " + row.from(), Decimals.plain(row.crude())).ifPresent(found::add);
            lng.next("lng " + row.from(), Decimals.plain(row.lng())).ifPresent(found::add);
            coal.next("coal " + row.from(), Decimals.plain(row.coal())).ifPresent(found::add);
            found.forEach(message -> add(Source.FUEL_PRICES, row.from().toString(), message));
        }
    }

    private void fuelUnits() {
        Comparator<PublishedFuelUnit> order =
                Comparator.comparing(PublishedFuelUnit::schemeId).thenComparing(PublishedFuelUnit::month);
        for (PublishedFuelUnit row : sorted(book.rates().fuelUnits(), order)) {
            Optional<FuelScheme> scheme = book.tariffs().fuelScheme(row.schemeId());
            Optional<Message> found = scheme.isEmpty()
                    ? Optional.of(Message.of("tariff.unknown_scheme", row.schemeId()))
                    : unavailable(row.schemeId(), row.month(), FuelOutcome.Cause.DISAGREES)
                            .or(() -> unitJump(scheme.get(), row.month()));
            found.ifPresent(message -> add(Source.FUEL_UNITS, row.schemeId() + "/" + row.month(), message));
        }
    }

    /** Only for a unit that no prices confirm, and not where a new formula explains the change. */
    private Optional<Message> unitJump(FuelScheme scheme, YearMonth month) {
        YearMonth monthBefore = month.minusMonths(1);
        if (book.rates().fuelUnit(scheme, month) instanceof FuelUnit unit
                && unit.prices() == null
                && scheme.versionFor(month).equals(scheme.versionFor(monthBefore))
                && book.rates().fuelUnit(scheme, monthBefore) instanceof FuelUnit before
                && unit.yenPerKwh().subtract(before.yenPerKwh()).abs().compareTo(FUEL_UNIT_JUMP) > 0) {
            return Optional.of(
                    Message.of("tariff.jump", scheme.id() + " " + month, unit.yenPerKwh(), before.yenPerKwh()));
        }
        return Optional.empty();
    }

    private void monthlyRates(Source source, String prefix, List<MonthlyRate> unsorted, PriceWatch watch) {
        List<MonthlyRate> rows = sorted(unsorted, Comparator.comparing(MonthlyRate::from));
        for (int index = 0; index < rows.size(); index++) {
            MonthlyRate row = rows.get(index);
            String key = prefix + row.from();
            BigDecimal unit = Decimals.price(row.yenPerKwh());
            watch.next("yen_per_kwh " + key, unit).ifPresent(message -> add(source, key, message));
            rows.subList(0, index).stream()
                    .filter(earlier -> earlier.covers(row.from()))
                    .map(earlier -> Decimals.price(earlier.yenPerKwh()))
                    .filter(other -> other.compareTo(unit) != 0)
                    .findFirst()
                    .ifPresent(other -> add(source, key, Message.of("tariff.rows_overlap", key, other, unit)));
        }
    }

    private Optional<Message> unavailable(String schemeId, YearMonth month, FuelOutcome.Cause cause) {
        return book.fuelUnit(schemeId, month) instanceof FuelOutcome.Unavailable none && none.cause() == cause
                ? Optional.of(none.message())
                : Optional.empty();
    }

    private void add(Source source, String key, Message message) {
        warnings.add(new PriceWarning(source, key, message));
    }

    private static <T> List<T> sorted(List<T> rows, Comparator<T> order) {
        return rows.stream().sorted(order).toList();
    }
}
