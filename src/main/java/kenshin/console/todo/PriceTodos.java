package kenshin.console.todo;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.console.form.Place;
import kenshin.console.view.ValueFormat;
import kenshin.intake.PriceStore;
import kenshin.nightly.Workspace;
import kenshin.rating.HoldReason;
import kenshin.tariff.Adjustment;
import kenshin.tariff.FuelOutcome;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.PriceBook;

/** The published figures without which this month or the next cannot be billed. */
record PriceTodos(Workspace workspace, LocalDate today, ValueFormat words) {
    List<Todo> all() {
        PriceBook book = workspace.get(PriceStore.class).book();
        List<Todo> todos = new ArrayList<>();
        YearMonth now = YearMonth.from(today);
        for (YearMonth month : List.of(now, now.plusMonths(1))) {
            String missing = book.tariffs().plans().stream()
                    .flatMap(plan ->
                            plan.versionFor(month).stream().flatMap(version -> missing(book, plan, version, month)))
                    .distinct()
                    .sorted()
                    .map(reason -> words.name("reason", reason.code()))
                    .collect(Collectors.joining(" / "));
            if (!missing.isEmpty()) {
                String text = words.text("todo.prices", month, missing);
                String address = Place.RATES.pageOf(month.toString());
                todos.add(
                        month.equals(now)
                                ? Todo.check(text, address)
                                : Todo.by(now.atEndOfMonth(), today, text, address));
            }
        }
        return todos;
    }

    private static Stream<HoldReason> missing(PriceBook book, Plan plan, PlanVersion version, YearMonth month) {
        Stream.Builder<HoldReason> reasons = Stream.builder();
        if (plan.fuelSchemeId() != null
                && book.fuelUnit(plan.fuelSchemeId(), month) instanceof FuelOutcome.Unavailable why) {
            reasons.add(
                    why.cause() == FuelOutcome.Cause.MISSING
                            ? HoldReason.FUEL_UNIT_MISSING
                            : HoldReason.FUEL_UNIT_DISAGREES);
        }
        if (book.rates().levyUnits(month).isEmpty()) {
            reasons.add(HoldReason.LEVY_MISSING);
        }
        if (version.all(Adjustment.class).stream()
                .anyMatch(each -> each.jepxMean() == null
                        && book.rates()
                                .further()
                                .adjustmentUnits(each.id(), month)
                                .isEmpty())) {
            reasons.add(HoldReason.ADJUSTMENT_MISSING);
        }
        return reasons.build();
    }
}
