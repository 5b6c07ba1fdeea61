package kenshin.desk;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kenshin.billing.EditImpact;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.intake.EnteredRates;
import kenshin.intake.InputKind;
import kenshin.intake.PriceStore;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Notice;
import kenshin.store.Run;
import kenshin.tariff.PriceBook;
import kenshin.tariff.PriceChecks;
import kenshin.tariff.PriceWarning;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Enters fuel prices, a published unit, the levy, a subsidy or an adjustment.
 *
 * @param cells one row of that kind of rates file, with months as {@code 2024-06} and plain numbers
 */
@API(status = INTERNAL)
public record EnterRates(InputKind kind, Map<String, String> cells) implements Act {
    private static final int MAX_MONTHS = 24;

    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        PriceBook after = workspace.get(PriceStore.class).bookWith(run, kind, List.of(cells));
        Map<String, EnteredRates.Figure> standing =
                workspace.get(EnteredRates.class).standing(kind);
        List<Map<String, String>> rows = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        for (Map<String, String> row : byMonth()) {
            EnteredRates.Figure typed = EnteredRates.figureIn(kind, row);
            String old = valueOf(standing.get(typed.key()), run);
            if (!old.equals(typed.value())) {
                rows.add(row);
                lines.add(typed.key() + " " + old + " → " + typed.value());
                run.say("edit.change", typed.label(run.language()), old, typed.value());
            }
        }
        if (rows.isEmpty()) {
            return List.of();
        }
        tellOfPrices(workspace, run, after);
        return List.of(new Change(
                "enter-rates",
                kind.code() + " " + String.join("; ", lines),
                Message.of("edit.rates_entered"),
                new Typing(workspace, run).storing(kind, rows)));
    }

    static String valueOf(EnteredRates.@Nullable Figure figure, Run run) {
        return figure == null ? Message.of("edit.none").in(run.language()) : figure.value();
    }

    /** The warnings that an import would give, and the invoices that would change. */
    static void tellOfPrices(Workspace workspace, Run run, PriceBook after) {
        YearMonth month = YearMonth.from(run.today());
        List<PriceWarning> known =
                PriceChecks.warnings(workspace.get(PriceStore.class).book(), month);
        PriceChecks.warnings(after, month).stream()
                .filter(warning -> known.stream().noneMatch(old -> old.message().equals(warning.message())))
                .forEach(warning -> run.tell(new Notice(Notice.Level.WARNING, "", warning.message())));
        workspace.get(EditImpact.class).tell(run, after);
    }

    /** A row to a month, so that a file can catch up with some months and not with others. */
    private List<Map<String, String>> byMonth() {
        if (kind == InputKind.FUEL_PRICES || kind == InputKind.FUEL_UNITS) {
            return List.of(cells);
        }
        YearMonth from = YearMonth.parse(requireNonNull(cells.get("from_month")));
        YearMonth to = YearMonth.parse(requireNonNull(cells.get("to_month")));
        if (!to.isBefore(from.plusMonths(MAX_MONTHS))) {
            throw new RefusedException("edit.too_many_months", MAX_MONTHS);
        }
        return Stream.iterate(from, month -> !month.isAfter(to), month -> month.plusMonths(1))
                .map(month -> {
                    Map<String, String> row = new HashMap<>(cells);
                    row.putAll(Map.of("from_month", month.toString(), "to_month", month.toString()));
                    return row;
                })
                .toList();
    }
}
