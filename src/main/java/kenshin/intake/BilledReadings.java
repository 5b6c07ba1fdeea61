package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.store.Database;
import kenshin.store.StaleOutputs;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The readings that an invoice was issued on, and their ways back out of it. */
@API(status = INTERNAL)
@Component
public record BilledReadings(Database database, Readings readings, StaleOutputs stale) {
    /** The outcome of a row that is billed on the invoice of its successor, a later row of the same month. */
    static final String JOINED = "joined";

    /** For each of these readings, the rows that were billed with it and then itself, in order. */
    public Map<Long, List<StoredReading>> rowsEndingIn(Map<Long, UsagePeriod> billed) {
        Map<Long, List<StoredReading>> rows = new HashMap<>();
        Set<SupplyPoint> withEarlierRows = new HashSet<>();
        database.list(
                        "select r.* from unnest(cast(? as bigint array)) as wanted(id) left join reading r on r.reading_id = wanted.id",
                        StoredReading::of,
                        billed.keySet())
                .forEach(last -> {
                    rows.put(last.id(), new ArrayList<>(List.of(last)));
                    if (!last.reading().period().equals(billed.get(last.id()))) {
                        withEarlierRows.add(last.reading().supplyPoint());
                    }
                });
        database.forEach(
                "select r.*, t.successor_id from " + Database.WANTED
                        + " left join reading r on r.supply_point = wanted.id"
                        + " left join retired_reading t on t.reading_id = r.reading_id"
                        + " where t.outcome in ('joined', 'discarded') and t.successor_id is not null order by r.period_start desc",
                row -> Optional.ofNullable(rows.get(row.number("successor_id")))
                        .ifPresent(later -> later.add(0, StoredReading.of(row))),
                withEarlierRows);
        return rows;
    }

    /** Takes each row out of the queue as billed with a later one. */
    public void join(Map<StoredReading, StoredReading> lastByRow) {
        if (!lastByRow.isEmpty()) {
            readings.retire(lastByRow.keySet(), JOINED, lastByRow);
        }
    }

    /** Forgets that these rows were joined or discarded. The caller gives each another place, in the same transaction. */
    public void recall(Collection<StoredReading> rows) {
        database.updateEach("delete from retired_reading where reading_id = ?", rows, row -> Values.of(row.id()));
    }

    /** Gives up rows together, so that {@link #rowsEndingIn} still finds them all. */
    public void discard(List<StoredReading> rows, StoredReading last) {
        recall(rows);
        readings.retire(
                rows,
                "discarded",
                rows.stream().filter(row -> !row.equals(last)).collect(Collectors.toMap(row -> row, row -> last)));
    }

    /** As {@link #discard}, for many lists that each end in their last row. */
    public void discardAll(Collection<List<StoredReading>> billed) {
        Map<StoredReading, StoredReading> lastByRow = new HashMap<>();
        billed.forEach(rows ->
                rows.subList(0, rows.size() - 1).forEach(row -> lastByRow.put(row, rows.get(rows.size() - 1))));
        recall(lastByRow.keySet());
        readings.retire(billed.stream().flatMap(List::stream).toList(), "discarded", lastByRow);
    }

    public boolean isDiscarded(StoredReading row) {
        return database.number(
                        "select count(*) from retired_reading where reading_id = ? and outcome = 'discarded'", row.id())
                > 0;
    }

    /** The row that was waiting when this one took its place. */
    public Optional<StoredReading> supersededBy(StoredReading row) {
        return database.find(
                """
                select r.* from reading r left join retired_reading t on t.reading_id = r.reading_id
                where r.supply_point = ? and r.period_start = ? and r.reading_id < ? and t.outcome = 'superseded' and t.successor_id = ?
                order by r.reading_id desc limit 1""",
                StoredReading::of,
                row.reading().supplyPoint(),
                row.reading().period().start(),
                row.id(),
                row.id());
    }

    /** Has rows wait to be billed afresh. */
    public void requeue(List<StoredReading> rows) {
        recall(rows);
        database.updateEach(
                "insert into pending_reading (supply_point, reading_id, reading_date) values (?, ?, ?)",
                rows,
                row -> Values.of(
                        row.reading().supplyPoint(),
                        row.id(),
                        row.reading().period().readingDate()));
        stale.mark(
                StaleOutputs.Kind.RECONCILIATION,
                rows.stream().map(StoredReading::filedMonth).toList());
    }
}
