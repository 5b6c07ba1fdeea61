package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import kenshin.core.SupplyPoint;
import kenshin.store.Database;
import org.apiguardian.api.API;

/** The readings and days of half hours on which new files disagreed, or a file and a clerk, and that nobody has settled yet. */
@API(status = INTERNAL)
public final class DisputedUsage {
    private DisputedUsage() {}

    /**
     * One rejected row.
     *
     * @param day a reading's first, or that of the half hours
     * @param place its file and line
     */
    @API(status = INTERNAL)
    public record Day(SupplyPoint supplyPoint, LocalDate day, String place) {}

    public static List<Day> at(Database database, Collection<SupplyPoint> supplyPoints) {
        return database.list(
                "select j.supply_point, j.period_start, j.line, f.path from " + Database.WANTED
                        + " left join rejection j on j.subject = wanted.id left join input_file f on f.file_id = j.file_id"
                        + " where j.reason in (?, ?) and j.closed_as is null and j.kind in ('readings', 'grid_usage', 'half_hours')"
                        + " order by j.row_id",
                row -> new Day(
                        row.supplyPoint(), row.date("period_start"), row.text("path") + ":" + row.number("line")),
                supplyPoints,
                RejectionReason.FILES_DISAGREE,
                RejectionReason.EDIT_CONFLICT);
    }
}
