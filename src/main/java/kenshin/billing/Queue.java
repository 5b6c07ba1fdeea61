package kenshin.billing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.rating.Hold;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.StaleOutputs;
import kenshin.store.Values;
import org.springframework.stereotype.Component;

/** The readings that have no invoice yet. While a run holds the lock nothing joins it, so it is a frozen work list. */
@Component
final class Queue {
    private static final String IN_SCOPE =
            " p.reading_date between ? and ? and p.supply_point > ? and p.supply_point <= ?";
    private static final Comparator<Pending> OLDEST_FIRST = Comparator.comparing(
                    (Pending pending) -> pending.stored().reading().period().start())
            .thenComparingLong(pending -> pending.stored().id());

    private final Database database;
    private final Dossiers dossiers;
    private final StaleOutputs stale;

    /** The reading dates to bill, both included. */
    record Scope(LocalDate from, LocalDate to) {}

    /** One supply point's readings, oldest first. They stay together because each is checked against those before it. */
    record Work(Dossier dossier, List<Pending> readings) {
        String key() {
            return dossier.supplyPoint().digits();
        }
    }

    Queue(Database database, Dossiers dossiers, StaleOutputs stale) {
        this.database = database;
        this.dossiers = dossiers;
        this.stale = stale;
    }

    long count(Scope scope) {
        return database.number(
                "select count(*) from pending_reading where reading_date between ? and ?", scope.from(), scope.to());
    }

    long countHeld(Scope scope) {
        return database.number(
                "select count(hold_reason) from pending_reading where reading_date between ? and ?",
                scope.from(),
                scope.to());
    }

    /** The supply point of the reading that many places after a key, or the upper bound if there are fewer. */
    String keyAhead(Scope scope, String after, String upTo, long readings) {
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

    List<Work> page(Scope scope, String after, String upTo, Pricing pricing) {
        String last = keyAhead(scope, after, upTo, Batch.chunkSize());
        Map<SupplyPoint, List<Pending>> readings = bySupplyPoint(database.list(
                Pending.SELECT + "where" + IN_SCOPE + " order by p.supply_point",
                Pending::of,
                scope.from(),
                scope.to(),
                after,
                last));
        Map<SupplyPoint, UsagePeriod> days = new LinkedHashMap<>();
        readings.forEach((point, pending) -> days.put(
                point,
                UsagePeriod.span(pending.stream()
                        .map(each -> each.stored().reading().period())
                        .toList())));
        return dossiers.fetch(days, pricing).values().stream()
                .map(dossier -> new Work(dossier, requireNonNull(readings.get(dossier.supplyPoint()))))
                .toList();
    }

    Map<SupplyPoint, List<Pending>> at(Collection<SupplyPoint> supplyPoints) {
        return bySupplyPoint(
                database.list(Pending.SELECT + "where p.supply_point = any(?)", Pending::of, supplyPoints));
    }

    Optional<Pending> find(long readingId) {
        return database.find(
                Pending.SELECT
                        + "where p.supply_point = (select supply_point from reading where reading_id = ?) and p.reading_id = ?",
                Pending::of,
                readingId,
                readingId);
    }

    /** One statement for a chunk's whole run of supply points. The count proves that it took the billed readings alone. */
    void removeBilled(Scope scope, List<Verdict> verdicts) {
        List<Long> held = verdicts.stream()
                .filter(Verdict.Held.class::isInstance)
                .map(verdict -> verdict.reading().stored().id())
                .toList();
        int removed = database.update(
                "delete from pending_reading where reading_date between ? and ? and supply_point between ? and ? and not (reading_id = any(cast(? as bigint array)))",
                scope.from(),
                scope.to(),
                verdicts.get(0).reading().stored().reading().supplyPoint(),
                verdicts.get(verdicts.size() - 1).reading().stored().reading().supplyPoint(),
                held);
        if (removed != verdicts.size() - held.size()) {
            throw new IllegalStateException("The queue changed under the billing job");
        }
        stale.mark(
                StaleOutputs.Kind.RECONCILIATION,
                verdicts.stream()
                        .filter(Verdict.Billed.class::isInstance)
                        .map(verdict -> verdict.reading().stored().filedMonth())
                        .toList());
    }

    /** Writes only the holds that have changed: most are tried again night after night. */
    void hold(Map<Pending, Hold> holds) {
        List<Map.Entry<Pending, Hold>> changed = holds.entrySet().stream()
                .filter(held -> !held.getValue().equals(held.getKey().hold()))
                .toList();
        database.updateEach(
                "update pending_reading set hold_reason = ?, hold_message = ? where supply_point = ? and reading_id = ?",
                changed,
                held -> Values.of(
                        held.getValue().reason(),
                        held.getValue().message(),
                        held.getKey().stored().reading().supplyPoint(),
                        held.getKey().stored().id()));
        stale.mark(
                StaleOutputs.Kind.RECONCILIATION,
                changed.stream()
                        .map(held -> held.getKey().stored().filedMonth())
                        .toList());
    }

    /** Lifts the limit on which it is held, and puts it back among those waiting. */
    void release(Pending pending) {
        database.update(
                """
                update pending_reading set released = coalesce(released || ' ', '') || hold_reason, hold_reason = null,
                    hold_message = null where supply_point = ? and reading_id = ?""", pending.stored().reading().supplyPoint(), pending.stored().id());
    }

    private static Map<SupplyPoint, List<Pending>> bySupplyPoint(List<Pending> readings) {
        Map<SupplyPoint, List<Pending>> groups = new LinkedHashMap<>();
        readings.forEach(
                pending -> groups.computeIfAbsent(pending.stored().reading().supplyPoint(), point -> new ArrayList<>())
                        .add(pending));
        groups.values().forEach(group -> group.sort(OLDEST_FIRST));
        return groups;
    }
}
