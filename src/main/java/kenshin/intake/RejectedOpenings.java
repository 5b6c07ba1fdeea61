package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import kenshin.core.ExcelDamage;
import kenshin.core.UsagePeriod;
import kenshin.formats.table.Dates;
import kenshin.store.Database;
import kenshin.store.Row;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** The rows of opening/ that were rejected and still wait. Each may stand for a bill that the old system has issued. */
@API(status = INTERNAL)
@Component
public record RejectedOpenings(Database database) {
    private static final String OPEN_ROWS = """
        select f.path, j.line, j.kind, j.cells, j.supply_point, j.period_start, j.reading_date
        from input_file f left join rejection j on j.file_id = f.file_id and j.closed_as is null
        where f.kind in ('opening_items', 'opening_history') and f.status = 'imported' and j.row_id is not null
        order by j.row_id""";

    /**
     * As much of one row as could be read.
     *
     * @param owner an item's contract id, or the digits of a past period's supply point
     * @param month an item's; null if it could be any
     * @param days a past period's; all days for an item, and where they could not be read
     */
    public record Doubt(String owner, @Nullable YearMonth month, UsagePeriod days, String place) {
        public boolean bearsOn(YearMonth billingMonth, UsagePeriod period) {
            return days.overlaps(period) && (month == null || month.equals(billingMonth));
        }
    }

    public long count() {
        return database.number("select count(*) from (" + OPEN_ROWS + ") t");
    }

    /** By owner, without leading zeros. The owners are asked for only if a row waits. */
    public Map<String, List<Doubt>> about(Supplier<Set<String>> ownersWithoutZeros) {
        Supplier<Set<String>> owners = SingletonSupplier.of(ownersWithoutZeros);
        Map<String, List<Doubt>> doubts = new HashMap<>();
        forEach(doubt -> {
            String owner = ExcelDamage.withoutZeros(doubt.owner());
            if (owners.get().contains(owner)) {
                doubts.computeIfAbsent(owner, name -> new ArrayList<>()).add(doubt);
            }
        });
        return doubts;
    }

    private void forEach(Consumer<Doubt> action) {
        database.forEach(
                OPEN_ROWS,
                row -> action.accept(
                        row.code("kind", InputKind.class) == InputKind.OPENING_ITEMS ? ofItem(row) : ofHistory(row)));
    }

    private static Doubt ofItem(Row row) {
        Map<String, String> cells = Rejections.cellsOf(row.text("cells"));
        return new Doubt(
                DoubtedContracts.plain(cells, "contract_id"),
                Dates.parseMonth(DoubtedContracts.plain(cells, "billing_month")).orElse(null),
                UsagePeriod.EVER,
                placeOf(row));
    }

    private static Doubt ofHistory(Row row) {
        LocalDate start = row.dateOrNull("period_start");
        LocalDate end = row.dateOrNull("reading_date");
        return new Doubt(
                Objects.toString(row.textOrNull("supply_point"), ""),
                null,
                start != null && end != null && start.isBefore(end) ? new UsagePeriod(start, end) : UsagePeriod.EVER,
                placeOf(row));
    }

    private static String placeOf(Row row) {
        return row.text("path") + ":" + row.number("line");
    }
}
