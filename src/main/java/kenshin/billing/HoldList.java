package kenshin.billing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import kenshin.core.Coded;
import kenshin.core.Fault;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.formats.table.ReportWriter;
import kenshin.intake.HoldRows;
import kenshin.intake.RejectionReason;
import kenshin.intake.RowIds;
import kenshin.rating.HoldReason;
import kenshin.store.Home;
import kenshin.store.Row;
import kenshin.store.Run;
import kenshin.store.SideFiles;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Everything that waits for a person: refused files, rejected rows and held readings. */
@Component
public final class HoldList {
    public static final List<String> COLUMNS =
            List.of("supply_point", "period_start", "reason", "message", "file", "line", "id", "remedy");

    /** One row for each, in the columns that {@link Item#of} reads; the caller adds a filter and an order. */
    public static final String ALL = HoldRows.ALL;

    private final HoldRows rows;
    private final Home home;

    /**
     * One thing that waits.
     *
     * @param id what {@code holds release} and {@code holds discard} take
     * @param reason a {@link HoldReason} or a {@link RejectionReason}
     */
    public record Item(
            String id,
            @Nullable String supplyPoint,
            @Nullable LocalDate periodStart,
            Coded reason,
            Message remedy,
            String file,
            Fault fault) {

        public static Item of(Row row) {
            HoldReason held = row.text("source").equals("reading") ? row.code("reason", HoldReason.class) : null;
            RejectionReason rejected =
                    held == null ? row.code("reason", RejectionReason.class) : RejectionReason.UNREADABLE_ROW;
            return new Item(
                    RowIds.show(row.number("id")),
                    row.textOrNull("supply_point"),
                    row.dateOrNull("period_start"),
                    held == null ? rejected : held,
                    held == null ? rejected.remedy() : held.remedy(),
                    row.text("path"),
                    new Fault(row.number("line"), row.message("message")));
        }

        public List<@Nullable Object> cells(Language language) {
            return Arrays.asList(
                    supplyPoint == null ? null : ReportWriter.id(supplyPoint),
                    periodStart,
                    reason.code(),
                    fault.message().in(language),
                    file,
                    fault.line() == Fault.WHOLE_FILE ? null : fault.line(),
                    id,
                    remedy.in(language));
        }
    }

    HoldList(HoldRows rows, Home home) {
        this.rows = rows;
        this.home = home;
    }

    /** By reason, then by file and line. A refused file belongs to every month, as nobody knows what it holds. */
    public void forEach(@Nullable YearMonth month, Consumer<Item> action) {
        rows.forEach(month, row -> action.accept(Item.of(row)));
    }

    /** Keeps out/reports/holds.csv equal to the list, or warns that it could not. */
    public void writeReport(Run run) {
        SideFiles.write(run::tell, home.reports().resolve("holds.csv"), out -> {
            try (ReportWriter csv = ReportWriter.forExcel(out)) {
                csv.row(COLUMNS);
                forEach(null, item -> csv.row(item.cells(run.language())));
            }
        });
    }
}
