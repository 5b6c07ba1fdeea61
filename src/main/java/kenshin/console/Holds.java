package kenshin.console;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import kenshin.billing.HoldList;
import kenshin.core.Coded;
import kenshin.core.SupplyPoint;
import kenshin.intake.Contracts;
import kenshin.intake.RejectionReason;
import kenshin.intake.RowIds;
import kenshin.nightly.Workspace;
import kenshin.rating.ContractTerm;
import kenshin.rating.HoldReason;
import kenshin.store.Database;
import org.jspecify.annotations.Nullable;

/** {@link HoldList} a page at a time. One missing rate can hold every reading, so nothing here reads them all. */
final class Holds {
    private static final String READINGS = """
            select p.reading_id as id, 'reading' as source, p.supply_point, r.period_start, p.hold_reason as reason,
                p.hold_message as message, f.path, r.line
            from (select * from pending_reading where %s order by supply_point, reading_id limit %d) p
            left join reading r on r.reading_id = p.reading_id left join input_file f on f.file_id = p.reading_id / %d
            order by p.supply_point, p.reading_id""";

    private static final String GROUPS = """
            select 'file_refused' as reason, count(*) as n from input_file where status = 'refused'
            union all
            select j.reason, count(*) from rejection j join input_file f on f.file_id = j.file_id
            where j.closed_as is null and f.status = 'imported' group by j.reason
            union all
            select hold_reason, count(*) from pending_reading where hold_reason is not null group by hold_reason""";

    /** A file's faults share its id, so they cannot be paged by it. */
    private static final int FILE_FAULTS_SHOWN = 200;

    private final Database database;
    private final Contracts contracts;

    /** All that waits for one reason. */
    record Group(String reason, long count) {}

    /** A hold, with the contract at its supply point if there is one. */
    record Case(HoldList.Item item, @Nullable ContractTerm contract) {
        public boolean decidable() {
            return item.reason() != RejectionReason.FILE_REFUSED;
        }

        public boolean releasable() {
            return item.reason() instanceof HoldReason held && held.isReleasable();
        }

        /** Whether the cause can be a meter that failed. */
        public boolean estimable() {
            return releasable()
                    || item.reason() == HoldReason.USAGE_NOT_PROVIDED
                    || item.reason() == HoldReason.INDEX_BELOW_PREVIOUS;
        }
    }

    Holds(Workspace workspace) {
        this.database = workspace.get(Database.class);
        this.contracts = workspace.get(Contracts.class);
    }

    List<Group> groups() {
        return database.list(GROUPS, row -> new Group(row.text("reason"), row.number("n"))).stream()
                .filter(group -> group.count() > 0)
                .sorted(Comparator.comparing(Group::reason))
                .toList();
    }

    /** Those of one reason, after the hold with the given id. */
    Page<Case> page(String reason, String after) {
        long id = RowIds.parse(after).orElse(0);
        if (reason.equals(RejectionReason.FILE_REFUSED.code())) {
            return new Page<>(cases(others("source = 'file'", FILE_FAULTS_SHOWN)), null);
        }
        String point = supplyPointOf(id);
        List<HoldList.Item> items = Coded.find(HoldReason.class, reason).isPresent()
                ? readings(
                        "hold_reason = ? and supply_point >= ? and (supply_point > ? or reading_id > ?)",
                        reason,
                        point,
                        point,
                        id)
                : others("source = 'row' and reason = ? and id > ?", Page.FETCH, reason, id);
        return Page.of(items, HoldList.Item::id).map(this::cases);
    }

    Optional<Case> find(String shownId) {
        long id = RowIds.parse(shownId).orElse(0);
        List<HoldList.Item> found =
                readings("supply_point = ? and reading_id = ? and hold_reason is not null", supplyPointOf(id), id);
        return cases(found.isEmpty() ? others("source = 'row' and id = ?", 1, id) : found).stream()
                .findFirst();
    }

    List<HoldList.Item> at(SupplyPoint point) {
        return readings("supply_point = ? and hold_reason is not null", point);
    }

    private String supplyPointOf(long readingId) {
        return database.find(
                        "select supply_point from reading where reading_id = ?",
                        row -> row.text("supply_point"),
                        readingId)
                .orElse("");
    }

    private List<HoldList.Item> readings(String condition, Object... parameters) {
        return database.list(READINGS.formatted(condition, Page.FETCH, RowIds.PER_FILE), HoldList.Item::of, parameters);
    }

    private List<HoldList.Item> others(String condition, int limit, Object... parameters) {
        return database.list(
                HoldList.ALL + "where " + condition + " order by id, line limit " + limit,
                HoldList.Item::of,
                parameters);
    }

    private List<Case> cases(List<HoldList.Item> items) {
        Map<String, List<ContractTerm>> terms = new HashMap<>();
        contracts
                .at(items.stream()
                        .map(HoldList.Item::supplyPoint)
                        .filter(Objects::nonNull)
                        .map(SupplyPoint::new)
                        .toList())
                .forEach((point, found) -> terms.put(point.digits(), found));
        return items.stream()
                .map(item -> {
                    List<ContractTerm> there = terms.get(item.supplyPoint());
                    LocalDate day = Objects.requireNonNullElse(item.periodStart(), LocalDate.MAX);
                    return new Case(item, there == null ? null : Contracts.inForce(there, day));
                })
                .toList();
    }
}
