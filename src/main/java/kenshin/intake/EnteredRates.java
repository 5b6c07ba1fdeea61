package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The rates that a clerk has entered, a month to a row. Each counts above every file's until a file says the same. */
@API(status = INTERNAL)
@Component
public record EnteredRates(Database database) {
    public static final List<InputKind> KINDS = List.of(
            InputKind.FUEL_PRICES, InputKind.FUEL_UNITS, InputKind.LEVY, InputKind.SUBSIDY, InputKind.ADJUSTMENTS);

    /**
     * What one stored row says of one month.
     *
     * @param key the month, after any scheme, area or adjustment
     */
    public record Figure(InputKind kind, String key, String value, int fileId, long line, boolean entered) {
        public String label(Language language) {
            return Message.of("edit.rate." + kind.code(), key).in(language);
        }
    }

    public List<Figure> all() {
        return KINDS.stream()
                .flatMap(kind -> latest(kind, Figure::entered).values().stream())
                .toList();
    }

    /** What the files say of that kind, by key. */
    public Map<String, Figure> filed(InputKind kind) {
        return latest(kind, figure -> !figure.entered());
    }

    /** What counts of that kind, by key. */
    public Map<String, Figure> standing(InputKind kind) {
        return latest(kind, figure -> true);
    }

    /** What a typed row of one month says. Its cells must have been read without fault. */
    public static Figure figureIn(InputKind kind, Map<String, String> cells) {
        Map<String, String> stored = new HashMap<>(cells);
        stored.put("subject", cells.getOrDefault("area", cells.getOrDefault("adjustment", "")));
        stored.putIfAbsent("yen_per_kwh", cells.getOrDefault("yen", ""));
        UnaryOperator<String> cell = column -> stored.getOrDefault(column, "");
        return new Figure(kind, keysOf(kind, cell).findFirst().orElseThrow(), valueOf(kind, cell), 0, 0, true);
    }

    public void withdraw(Figure entered) {
        database.update(
                "delete from " + tableOf(entered.kind()) + " where file_id = ? and line = ?",
                entered.fileId(),
                entered.line());
    }

    /** Stores an input's rows, and then sets them against what has been entered. It throws where a file gives a third value. */
    void guard(Arrival arrival, Runnable storing) {
        InputKind kind = arrival.file().kind();
        Map<String, Figure> entered = KINDS.contains(kind) ? latest(kind, Figure::entered) : Map.of();
        Map<String, Figure> before = entered.isEmpty() ? Map.of() : filed(kind);
        storing.run();
        if (entered.isEmpty()) {
            return;
        }
        List<Fault> conflicts = new ArrayList<>();
        latest(kind, figure -> figure.fileId() == arrival.fileId()).forEach((key, arrived) -> {
            Figure ours = entered.get(key);
            Figure old = before.get(key);
            if (ours == null) {
                return;
            }
            if (arrival.isEntered() || arrived.value().equals(ours.value())) {
                withdraw(ours);
                if (arrival.isEntered() && old != null && arrived.value().equals(old.value())) {
                    withdraw(arrived);
                }
            } else if (old != null && arrived.value().equals(old.value())) {
                arrival.warn(Fault.at(arrived.line(), "edit.rate_behind", key, ours.value(), arrived.value()));
            } else {
                conflicts.add(Fault.at(arrived.line(), "edit.rate_conflict", key, ours.value(), arrived.value()));
            }
        });
        if (!conflicts.isEmpty()) {
            throw new BadFileException(conflicts);
        }
    }

    private Map<String, Figure> latest(InputKind kind, Predicate<Figure> which) {
        Map<String, Figure> figures = new TreeMap<>();
        database.forEach(PriceStore.WITH_FILE.formatted(tableOf(kind)), row -> {
            if (row.code("kind", InputKind.class) == kind) {
                boolean entered = row.text("path").startsWith(HandEntries.FOLDER);
                UnaryOperator<String> cell = column -> Objects.toString(row.textOrNull(column), "");
                keysOf(kind, cell)
                        .map(key -> new Figure(
                                kind, key, valueOf(kind, cell), row.integer("file_id"), row.number("line"), entered))
                        .filter(which)
                        .forEach(figure -> figures.put(figure.key(), figure));
            }
        });
        return figures;
    }

    private static Stream<String> keysOf(InputKind kind, UnaryOperator<String> cell) {
        return switch (kind) {
            case FUEL_PRICES -> Stream.of(cell.apply("from_month") + "〜" + cell.apply("to_month"));
            case FUEL_UNITS -> Stream.of(cell.apply("scheme") + " " + cell.apply("billing_month"));
            default ->
                Stream.iterate(
                                YearMonth.parse(cell.apply("from_month")),
                                month -> !month.isAfter(YearMonth.parse(cell.apply("to_month"))),
                                month -> month.plusMonths(1))
                        .map(month -> (cell.apply("subject") + " " + month).strip());
        };
    }

    private static String valueOf(InputKind kind, UnaryOperator<String> cell) {
        Stream<String> columns = switch (kind) {
            case FUEL_PRICES -> Stream.of("crude", "lng", "coal");
            case FUEL_UNITS -> Stream.of("yen_per_kwh", "block_yen");
            default -> Stream.of("yen_per_kwh");
        };
        return columns.map(cell)
                .filter(text -> !text.isEmpty())
                .map(text -> new BigDecimal(text).stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(" / "));
    }

    private static String tableOf(InputKind kind) {
        return switch (kind) {
            case FUEL_PRICES -> "fuel_price";
            case FUEL_UNITS -> "fuel_unit";
            default -> "monthly_rate";
        };
    }
}
