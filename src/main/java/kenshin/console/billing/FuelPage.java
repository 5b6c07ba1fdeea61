package kenshin.console.billing;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import kenshin.console.DatabaseAccess;
import kenshin.console.form.Forms;
import kenshin.console.form.Place;
import kenshin.console.view.Chart;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.intake.PriceStore;
import kenshin.nightly.Caller;
import kenshin.rating.Working;
import kenshin.tariff.FuelOutcome;
import kenshin.tariff.FuelUnit;
import kenshin.tariff.PriceBook;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Each scheme's fuel adjustment unit over time, and how one month's was reached. */
@Controller
record FuelPage(DatabaseAccess data, Forms forms) {
    private static final int MONTHS_IN_CHART = 18;

    /** Has either the month's unit with its working, or why there is none. */
    record Scheme(String id, Chart chart, @Nullable BigDecimal unit, List<Message> working) {}

    @GetMapping("/fuel")
    String show(@RequestParam Optional<YearMonth> month, Caller caller, Model model) {
        YearMonth shown = month.orElse(YearMonth.from(caller.today()));
        PriceBook book = data.read(workspace -> {
            forms.offer(Place.RATES, shown.toString(), workspace, caller, model);
            return workspace.get(PriceStore.class).book();
        });
        model.addAttribute("month", shown);
        model.addAttribute(
                "schemes",
                book.tariffs().fuelSchemes().stream()
                        .map(scheme -> schemeOf(book, scheme.id(), shown))
                        .toList());
        return "fuel";
    }

    private static Scheme schemeOf(PriceBook book, String id, YearMonth month) {
        Chart chart = Chart.of(Chart.monthsUpTo(month, MONTHS_IN_CHART)
                .map(each -> book.fuelUnit(id, each) instanceof FuelUnit unit
                        ? new Chart.Value(
                                each,
                                Yen.cut(unit.yenPerKwh()).sen(),
                                unit.yenPerKwh().toPlainString())
                        : new Chart.Value(each, 0, ""))
                .toList());
        FuelOutcome outcome = book.fuelUnit(id, month);
        return outcome instanceof FuelUnit unit
                ? new Scheme(id, chart, unit.yenPerKwh(), Working.ofFuel(unit).steps())
                : new Scheme(id, chart, null, List.of(((FuelOutcome.Unavailable) outcome).message()));
    }
}
