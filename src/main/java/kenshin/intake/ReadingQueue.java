package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kenshin.core.SupplyPoint;
import kenshin.rating.Hold;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.StaleOutputs;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The readings that have no invoice yet. While a run holds the lock nothing joins it, so it is a frozen work list. */
@API(status = INTERNAL)
@Component
public final class ReadingQueue {
    private static final String IN_SCOPE =
            " p.reading_date between ? and ? and p.supply_point > ? and p.supply_point <= ?";
    private static final Comparator<PendingReading> OLDEST_FIRST = Comparator.comparing(
                    (PendingReading pending) -> pending.period().start())
            .thenComparingLong(pending -> pending.stored().id());

    private final Database database;

    private final StaleOutputs stale;

    /** The reading dates to bill, both included. */
    public record Scope(LocalDate from, LocalDate to) {}

    ReadingQueue(Database database, StaleOutputs stale) {
        this.database = database;

        this.stale = stale;
    }

    public long count(Scope scope) {
        return database.number(
                "select count(*) from pending_reading where reading_date between ? and ?", scope.from(), scope.to());
    }

    public long countHeld(Scope scope) {
        return database.number(
                "select count(hold_reason) from pending_reading where reading_date between ? and ?",
                scope.from(),
                scope.to());
    }

    /** The supply point of the reading that many places after a key, or the upper bound if there are fewer. */
    public String keyAhead(Scope scope, String after, String upTo, long readings) {
        return database.find(
                        "select p.supply_point from pending_reading p where" + IN_SCOPE
                                + " order by p.supply_point limit 1 offset ?",
                        row -> row.text("supply_point"),
                        scope.from(),
                        scope.to(),
                        after,
                        upTo,
                        Math.max(0, readings - 1))
                .orElse(upTo);
    }

    /** Each supply point's readings stay together, oldest first, because each is checked against those before it. */
    public Map<SupplyPoint, List<PendingReading>> page(Scope scope, String after, String upTo) {
        return bySupplyPoint(database.list(
                PendingReading.SELECT + "where" + IN_SCOPE + " order by p.supply_point",
                PendingReading::of,
                scope.from(),
                scope.to(),
                after,
                keyAhead(scope, after, upTo, Batch.chunkSize())));
    }

    public Map<SupplyPoint, List<PendingReading>> at(Collection<SupplyPoint> supplyPoints) {
        return bySupplyPoint(database.list(
                PendingReading.SELECT + "where p.supply_point = any(?)", PendingReading::of, supplyPoints));
    }

    public Optional<PendingReading> find(long readingId) {
        return database.find(
                PendingReading.SELECT
                        + "where p.supply_point = (select supply_point from reading where reading_id = ?) and p.reading_id = ?",
                PendingReading::of,
                readingId,
                readingId);
    }

    /** One statement for a chunk's whole run of supply points. The count proves that it took the billed readings alone. */
    public void removeBilled(Scope scope, List<PendingReading> chunk, Set<PendingReading> held) {
        int removed = database.update(
                "delete from pending_reading where reading_date between ? and ? and supply_point between ? and ? and not (reading_id = any(cast(? as bigint array)))",
                scope.from(),
                scope.to(),
                chunk.get(0).supplyPoint(),
                chunk.get(chunk.size() - 1).supplyPoint(),
                held.stream().map(pending -> pending.stored().id()).toList());
        if (removed != chunk.size() - held.size()) {
            throw new IllegalStateException("The queue changed under the billing job");
        }
        stale.mark(
                StaleOutputs.Kind.RECONCILIATION,
                chunk.stream()
                        .filter(pending -> !held.contains(pending))
                        .map(pending -> pending.stored().filedMonth())
                        .toList());
    }

    /** Writes only the holds that have changed: most are tried again night after night. */
    public void hold(Map<PendingReading, Hold> holds) {
        List<Map.Entry<PendingReading, Hold>> changed = holds.entrySet().stream()
                .filter(held -> !held.getValue().equals(held.getKey().hold()))
                .toList();
        database.updateEach(
                "update pending_reading set hold_reason = ?, hold_message = ? where supply_point = ? and reading_id = ?",
                changed,
                held -> Values.of(
                        held.getValue().reason(),
                        held.getValue().message(),
                        held.getKey().supplyPoint(),
                        held.getKey().stored().id()));
        stale.mark(
                StaleOutputs.Kind.RECONCILIATION,
                changed.stream()
                        .map(held -> held.getKey().stored().filedMonth())
                        .toList());
    }

    /** Lifts the limit on which it is held, and puts it back among those waiting. */
    public void release(PendingReading pending) {
        database.update("""
                update pending_reading set released = coalesce(released || ' ', '') || hold_reason, hold_reason = null,
                    hold_message = null where supply_point = ? and reading_id = ?""", pending.supplyPoint(), pending.stored().id());
    }

    private static Map<SupplyPoint, List<PendingReading>> bySupplyPoint(List<PendingReading> readings) {
        Map<SupplyPoint, List<PendingReading>> groups = new LinkedHashMap<>();
        readings.forEach(pending -> groups.computeIfAbsent(pending.supplyPoint(), point -> new ArrayList<>())
                .add(pending));
        groups.values().forEach(group -> group.sort(OLDEST_FIRST));
        return groups;
    }
}
