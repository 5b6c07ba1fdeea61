package kenshin.formats.csv;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Consumer;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.Layout;
import kenshin.formats.table.Quantity;
import kenshin.formats.table.Row;
import kenshin.formats.table.Table;
import kenshin.tariff.MonthlyRate;
import org.apiguardian.api.API;

/** The tables of rates/ that give one figure for a range of billing months. */
@API(status = INTERNAL)
public enum MonthlyFile {
    LEVY(Layout.of(List.of("from_month", "to_month", "yen_per_kwh"))),
    /** The unit is what comes off the bill, so it is not negative. */
    SUBSIDY(Layout.of(List.of("from_month", "to_month", "yen_per_kwh", "area"), "area")),
    ADJUSTMENTS(Layout.of(List.of("adjustment", "from_month", "to_month", "yen"))),
    TAX(Layout.of(List.of("from_month", "to_month", "percent")));

    private static final int MAX_TAX_PERCENT = 50;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Layout layout;

    MonthlyFile(Layout layout) {
        this.layout = layout;
    }

    /**
     * One row.
     *
     * @param subject the area's code or the adjustment's id; empty for a national figure
     */
    public record Figure(String subject, MonthlyRate rate) {
        private boolean overlaps(Figure other) {
            return subject.equals(other.subject) && (rate.covers(other.rate.from()) || other.rate.covers(rate.from()));
        }
    }

    Layout layout() {
        return layout;
    }

    public List<Numbered<Figure>> read(Path file, ColumnNames names, Consumer<Fault> warnings) {
        return RateFiles.read(Table.open(file, names, layout).warnTo(warnings), this::figure, Figure::overlaps);
    }

    private Figure figure(Row row) {
        YearMonth from = row.month("from_month");
        YearMonth to = row.month("to_month");
        if (to.isBefore(from)) {
            throw row.reject(Message.of("record.months_reversed", from, to));
        }
        BigDecimal figure = switch (this) {
            case LEVY, SUBSIDY -> row.number("yen_per_kwh", Quantity.YEN_PER_KWH);
            case ADJUSTMENTS -> row.signed("yen", Quantity.YEN);
            case TAX -> BigDecimal.valueOf(Codes.percent(row, "percent", 0, MAX_TAX_PERCENT));
        };
        String subject = switch (this) {
            case LEVY, TAX -> "";
            case SUBSIDY -> Codes.isNationwide(row) ? "" : Codes.area(row).code();
            case ADJUSTMENTS -> Ids.code(row, "adjustment");
        };
        return new Figure(subject, new MonthlyRate(from, to, figure.setScale(2)));
    }
}
