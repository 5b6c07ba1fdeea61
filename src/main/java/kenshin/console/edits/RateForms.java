package kenshin.console.edits;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.console.form.ActForm;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.EnterRates;
import kenshin.intake.InputKind;
import kenshin.intake.PriceStore;
import kenshin.tariff.Adjustment;
import kenshin.tariff.FuelPrices;
import kenshin.tariff.Plan;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The forms of the fuel page. Each is one row of a rates file, for the billing month that the page shows. */
final class RateForms {
    private RateForms() {}

    private abstract static class RateForm extends ActForm {
        private final InputKind kind;

        RateForm(InputKind kind, int rank) {
            super(Place.RATES, "editform." + kind.code(), rank);
            this.kind = kind;
        }

        abstract void ask(Form form, Cells cells, YearMonth month);

        @Override
        protected final Supplier<Act> declare(Form form) {
            Cells cells = new Cells(form);
            ask(form, cells, YearMonth.parse(form.subject()));
            return () -> new EnterRates(kind, cells.typed());
        }

        static void askMonths(Cells cells, YearMonth from, @Nullable YearMonth to) {
            cells.add("from_month", Form::month).prefilled(from);
            cells.add("to_month", Form::month).prefilled(to);
        }
    }

    @Component
    static final class FuelPricesForm extends RateForm {
        FuelPricesForm() {
            super(InputKind.FUEL_PRICES, 10);
        }

        @Override
        void ask(Form form, Cells cells, YearMonth month) {
            askMonths(
                    cells,
                    FuelPrices.firstMonthFor(month),
                    FuelPrices.firstMonthFor(month).plusMonths(2));
            Stream.of("crude", "lng", "coal").forEach(column -> cells.add(column, Form::number));
        }
    }

    @Component
    static final class FuelUnitForm extends RateForm {
        FuelUnitForm() {
            super(InputKind.FUEL_UNITS, 11);
        }

        @Override
        void ask(Form form, Cells cells, YearMonth month) {
            List<Plan> plans = form.get(PriceStore.class).tariffs().plans();
            cells.choice(
                    "scheme",
                    plans.stream()
                            .map(Plan::fuelSchemeId)
                            .filter(Objects::nonNull)
                            .distinct()
                            .map(id -> Option.of(
                                    id,
                                    plans.stream()
                                            .filter(plan -> id.equals(plan.fuelSchemeId()))
                                            .map(plan -> plan.area().japaneseName() + " " + plan.name())
                                            .collect(Collectors.joining(", "))))
                            .toList());
            cells.add("billing_month", Form::month).prefilled(month);
            cells.add("yen_per_kwh", Form::number);
            cells.add("block_yen", Form::number).optional();
        }
    }

    @Component
    static final class LevyForm extends RateForm {
        LevyForm() {
            super(InputKind.LEVY, 12);
        }

        @Override
        void ask(Form form, Cells cells, YearMonth month) {
            askMonths(cells, month, null);
            cells.add("yen_per_kwh", Form::number);
        }
    }

    @Component
    static final class SubsidyForm extends RateForm {
        SubsidyForm() {
            super(InputKind.SUBSIDY, 13);
        }

        @Override
        void ask(Form form, Cells cells, YearMonth month) {
            askMonths(cells, month, month);
            cells.add("yen_per_kwh", Form::number);
            cells.choice(
                            "area",
                            form.get(PriceStore.class).tariffs().plans().stream()
                                    .map(Plan::area)
                                    .distinct()
                                    .sorted()
                                    .map(area -> Option.of(area.code(), area.japaneseName()))
                                    .toList())
                    .optional();
        }
    }

    @Component
    static final class AdjustmentForm extends RateForm {
        AdjustmentForm() {
            super(InputKind.ADJUSTMENTS, 14);
        }

        @Override
        void ask(Form form, Cells cells, YearMonth month) {
            Map<String, Option<String>> options = new TreeMap<>();
            form.get(PriceStore.class).tariffs().plans().stream()
                    .flatMap(plan -> plan.versions().stream())
                    .flatMap(version -> version.all(Adjustment.class).stream())
                    .filter(adjustment -> adjustment.jepxMean() == null)
                    .forEach(adjustment -> options.put(adjustment.id(), Option.of(adjustment.id(), adjustment.name())));
            cells.choice("adjustment", List.copyOf(options.values()));
            askMonths(cells, month, month);
            cells.add("yen", Form::number);
        }
    }
}
