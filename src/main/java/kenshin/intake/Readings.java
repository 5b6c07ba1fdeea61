package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.intake.Succession.ReadingStatus;
import kenshin.intake.Succession.Rival;
import kenshin.rating.Reading;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.Row;
import kenshin.store.Run;
import kenshin.store.StaleOutputs;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Moves readings into the queue for billing, and out of it when they are superseded or discarded. */
@Component
public final class Readings {
    /** Every reading that shares its supply point and first day with one of a file's, and where it stands. */
    private static final String RIVALS = """
            select r.*, p.reading_id as pending_id, t.outcome, f.status, f.path
            from (select distinct n.supply_point, n.period_start from reading n
                  where n.reading_id between ? and ? and exists (select 1 from reading o
                      where o.supply_point = n.supply_point and o.period_start = n.period_start
                        and o.reading_id < n.reading_id)) k
            left join reading r on r.supply_point = k.supply_point and r.period_start = k.period_start
            left join pending_reading p on p.supply_point = r.supply_point and p.reading_id = r.reading_id
            left join retired_reading t on t.reading_id = r.reading_id
            left join input_file f on f.file_id = r.reading_id / %d
            where r.reading_id <= ?
            order by r.supply_point, r.period_start, r.reading_id""".formatted(RowIds.PER_FILE);

    private final Database database;
    private final InputFiles register;
    private final StaleOutputs stale;

    Readings(Database database, InputFiles register, StaleOutputs stale) {
        this.database = database;
        this.register = register;
        this.stale = stale;
    }

    /** Adds an operator's estimate as if a file had brought it; call in a transaction. */
    public void addEstimate(Reading estimate, Run run) {
        int fileId = register.register(new InputFile("estimate", Path.of(""), InputKind.ESTIMATE), "", run);
        store(List.of(new StoredReading(RowIds.of(fileId, 1), 0, estimate, "")));
        admit(fileId, Set.of(), succession -> {});
        register.setRecords(fileId, 1);
        register.markImported(fileId, run);
    }

    /** Takes readings out of the queue for good, each in favour of another. */
    public void supersede(Map<StoredReading, StoredReading> successors) {
        retire(successors.keySet(), "superseded", successors);
    }

    public void discard(StoredReading reading) {
        retire(List.of(reading), "discarded", Map.of());
    }

    /** Whether the reading with this id has left the queue without an invoice: it was discarded, or another took its place. */
    @API(status = INTERNAL)
    public boolean wasGivenUp(long readingId) {
        return database.number(
                        "select count(*) from retired_reading where reading_id = ? and outcome in ('discarded', 'superseded')",
                        readingId)
                > 0;
    }

    /** Whether a clerk typed it in. */
    @API(status = INTERNAL)
    public boolean wasEntered(StoredReading reading) {
        return register.get(RowIds.fileOf(reading.id())).name().startsWith(HandEntries.FOLDER);
    }

    /** The periods whose readings an operator has given up. */
    @API(status = INTERNAL)
    public Map<SupplyPoint, List<UsagePeriod>> discardedAt(Collection<SupplyPoint> supplyPoints) {
        Map<SupplyPoint, List<UsagePeriod>> periods = new HashMap<>();
        database.forEach(
                "select r.* from " + Database.WANTED + " left join reading r on r.supply_point = wanted.id"
                        + " left join retired_reading t on t.reading_id = r.reading_id where t.outcome = 'discarded'",
                row -> periods.computeIfAbsent(row.supplyPoint(), point -> new ArrayList<>())
                        .add(row.period()),
                Set.copyOf(supplyPoints));
        return periods;
    }

    /** For readings that now have an invoice. */
    public void dequeue(Collection<StoredReading> readings) {
        database.updateEach(
                "delete from pending_reading where supply_point = ? and reading_id = ?",
                readings,
                stored -> Values.of(stored.reading().supplyPoint(), stored.id()));
        stale.mark(
                StaleOutputs.Kind.RECONCILIATION,
                readings.stream().map(StoredReading::filedMonth).toList());
    }

    void store(List<StoredReading> readings) {
        database.insert(StoredReading.TABLE, readings, StoredReading::columns);
    }

    /** Queues a file's readings, but for repeats, outdated revisions and contradictions; the listener hears of each. */
    void admit(Arrival arrival, Consumer<Succession> listener) {
        admit(arrival.fileId(), register.earlierContentsOf(arrival.file()), listener);
    }

    private void admit(int fileId, Set<Integer> earlierContents, Consumer<Succession> listener) {
        long first = RowIds.of(fileId, 0);
        long last = RowIds.of(fileId + 1, 0) - 1;
        Groups<Rival> rivals = new Groups<>(Rival::key, 1, group -> {
            Succession succession = new Succession(group, earlierContents);
            supersede(succession.superseded());
            succession
                    .reindexed()
                    .forEach((waiting, indexes) -> database.update(
                            "update reading set meter_indexes = ? where reading_id = ?", indexes.pack(), waiting.id()));
            remove(succession.contradicted().keySet());
            // Their half hours stay, as the copy of a rejected row cannot bring them back.
            removeReadings(succession.disputed());
            listener.accept(succession);
        });
        database.forEach(
                RIVALS,
                row -> rivals.add(new Rival(
                        StoredReading.of(row),
                        standingOf(row, first),
                        row.text("path").startsWith(HandEntries.FOLDER))),
                first,
                last,
                last);
        rivals.finish();
        database.update("""
                insert into pending_reading (supply_point, reading_id, reading_date)
                select r.supply_point, r.reading_id, r.reading_date from reading r
                where r.reading_id between ? and ?
                  and not exists (select 1 from retired_reading t where t.reading_id = r.reading_id)
                order by r.supply_point""", first, last);
        stale.mark(
                StaleOutputs.Kind.RECONCILIATION,
                database.list(
                        "select distinct filed_month from reading where reading_id between ? and ?",
                        row -> row.text("filed_month"),
                        first,
                        last));
    }

    private static ReadingStatus standingOf(Row row, long firstArrivingId) {
        if (row.number("reading_id") >= firstArrivingId) {
            return ReadingStatus.ARRIVING;
        }
        if (row.numberOrNull("pending_id") != null) {
            return ReadingStatus.PENDING;
        }
        // An imported reading that is neither queued nor retired is on an invoice, and so is a joined one.
        String outcome = row.textOrNull("outcome");
        return (outcome == null || outcome.equals(BilledReadings.JOINED))
                        && row.code("status", FileStatus.class) == FileStatus.IMPORTED
                ? ReadingStatus.BILLED
                : ReadingStatus.PAST;
    }

    void retire(Collection<StoredReading> readings, String outcome, Map<StoredReading, StoredReading> successors) {
        dequeue(readings);
        database.updateEach(
                "insert into retired_reading (reading_id, outcome, successor_id) values (?, ?, ?)",
                readings,
                reading -> Values.of(reading.id(), outcome, idOf(successors.get(reading))));
    }

    private void removeReadings(Collection<StoredReading> readings) {
        database.updateEach("delete from reading where reading_id = ?", readings, reading -> Values.of(reading.id()));
    }

    private void remove(Collection<StoredReading> readings) {
        removeReadings(readings);
        database.updateEach("delete from half_hours where block_id = ?", readings, reading -> Values.of(reading.id()));
    }

    private static @Nullable Long idOf(@Nullable StoredReading reading) {
        return reading == null ? null : reading.id();
    }
}
