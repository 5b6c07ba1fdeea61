package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.YearMonth;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import kenshin.core.Coded;
import kenshin.core.SupplyPoint;
import kenshin.rating.HoldReason;
import kenshin.store.Database;
import kenshin.store.Row;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Refused files, rejected rows and held readings as rows of one shape. One missing rate can hold every reading, so they are paged. */
@API(status = INTERNAL)
@Component
public record HoldRows(Database database) {
    public static final String ALL = """
            select * from (
                select cast(f.file_id as bigint) * %1$d as id, 'file' as source, cast(null as varchar) as supply_point,
                    cast(null as date) as period_start, cast(null as varchar) as filed_month, 'file_refused' as reason,
                    a.message, f.path, a.line
                from input_file f join file_fault a on a.file_id = f.file_id where f.status = 'refused'
                union all
                select j.row_id, 'row', j.supply_point, j.period_start, j.filed_month, j.reason, j.message, f.path, j.line
                from rejection j join input_file f on f.file_id = j.file_id where j.closed_as is null and f.status = 'imported'
                union all
                select p.reading_id, 'reading', p.supply_point, r.period_start, r.filed_month, p.hold_reason, p.hold_message,
                    f.path, r.line
                from pending_reading p left join reading r on r.reading_id = p.reading_id
                left join input_file f on f.file_id = p.reading_id / %1$d where p.hold_reason is not null
            ) h
            """.formatted(RowIds.PER_FILE);

    private static final String READINGS = """
            select p.reading_id as id, 'reading' as source, p.supply_point, r.period_start, p.hold_reason as reason,
                p.hold_message as message, f.path, r.line
            from (select * from pending_reading where %s order by supply_point, reading_id limit %d) p
            left join reading r on r.reading_id = p.reading_id left join input_file f on f.file_id = p.reading_id / %d
            order by p.supply_point, p.reading_id""";

    public void forEach(@Nullable YearMonth month, Consumer<Row> action) {
        database.forEach(
                ALL
                        + "where filed_month is null or filed_month = coalesce(cast(? as varchar), filed_month) order by reason, id, line",
                action,
                month);
    }

    /** Those of one reason, after an id. A refused file's faults share its id, and ignore that. */
    public <T> List<T> after(String reason, long id, int limit, Function<Row, T> mapper) {
        if (reason.equals(RejectionReason.FILE_REFUSED.code())) {
            return others("source = 'file'", limit, mapper);
        }
        if (Coded.find(HoldReason.class, reason).isEmpty()) {
            return others("source = 'row' and reason = ? and id > ?", limit, mapper, reason, id);
        }
        String point = supplyPointOf(id);
        return readings(
                "hold_reason = ? and supply_point >= ? and (supply_point > ? or reading_id > ?)",
                limit,
                mapper,
                reason,
                point,
                point,
                id);
    }

    public <T> List<T> withId(long id, Function<Row, T> mapper) {
        List<T> found = readings(
                "supply_point = ? and reading_id = ? and hold_reason is not null", 1, mapper, supplyPointOf(id), id);
        return found.isEmpty() ? others("source = 'row' and id = ?", 1, mapper, id) : found;
    }

    public <T> List<T> at(SupplyPoint point, int limit, Function<Row, T> mapper) {
        return readings("supply_point = ? and hold_reason is not null", limit, mapper, point);
    }

    private <T> List<T> readings(String condition, int limit, Function<Row, T> mapper, Object... parameters) {
        return database.list(READINGS.formatted(condition, limit, RowIds.PER_FILE), mapper, parameters);
    }

    private <T> List<T> others(String condition, int limit, Function<Row, T> mapper, Object... parameters) {
        return database.list(ALL + "where " + condition + " order by id, line limit " + limit, mapper, parameters);
    }

    private String supplyPointOf(long readingId) {
        return database.find(
                        "select supply_point from reading where reading_id = ?",
                        row -> row.text("supply_point"),
                        readingId)
                .orElse("");
    }
}
