package kenshin.billing;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import kenshin.core.Coded;
import kenshin.core.SupplyPoint;
import kenshin.intake.Backlog;
import kenshin.intake.Contracts;
import kenshin.intake.RejectionReason;
import kenshin.intake.RowIds;
import kenshin.rating.ContractTerm;
import kenshin.rating.HoldReason;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** {@link HoldList} a page at a time. One missing rate can hold every reading, so nothing here reads them all. */
@API(status = INTERNAL)
@Component
public record HoldSearch(Database database, Contracts contracts, Backlog backlog) {
    private static final String READINGS = """
            select p.reading_id as id, 'reading' as source, p.supply_point, r.period_start, p.hold_reason as reason,
                p.hold_message as message, f.path, r.line
            from (select * from pending_reading where %s order by supply_point, reading_id limit %d) p
            left join reading r on r.reading_id = p.reading_id left join input_file f on f.file_id = p.reading_id / %d
            order by p.supply_point, p.reading_id""";

    private static final String CORRECTED_INVOICE = """
            select i.invoice_no from reading r join invoice i on i.supply_point = r.supply_point
                and (i.period_start = r.period_start or i.reading_date = r.reading_date)
            where r.reading_id = ? and not exists (select 1 from replacement x where x.replaced_no = i.invoice_no)
            order by i.reading_date desc limit 1""";

    /** A hold, with the contract at its supply point if there is one. */
    public record Case(HoldList.Item item, @Nullable ContractTerm contract) {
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

    /** Those of one reason, after the hold with the given id. A refused file's faults share its id, and ignore that. */
    public List<Case> after(String reason, String shownId, int limit) {
        long id = RowIds.parse(shownId).orElse(0);
        if (reason.equals(RejectionReason.FILE_REFUSED.code())) {
            return cases(others("source = 'file'", limit));
        }
        if (Coded.find(HoldReason.class, reason).isEmpty()) {
            return cases(others("source = 'row' and reason = ? and id > ?", limit, reason, id));
        }
        String point = backlog.supplyPointOf(id);
        return cases(readings(
                "hold_reason = ? and supply_point >= ? and (supply_point > ? or reading_id > ?)",
                limit,
                reason,
                point,
                point,
                id));
    }

    public Optional<Case> find(String shownId) {
        long id = RowIds.parse(shownId).orElse(0);
        List<HoldList.Item> found = readings(
                "supply_point = ? and reading_id = ? and hold_reason is not null", 1, backlog.supplyPointOf(id), id);
        return cases(found.isEmpty() ? others("source = 'row' and id = ?", 1, id) : found).stream()
                .findFirst();
    }

    public List<HoldList.Item> at(SupplyPoint point, int limit) {
        return readings("supply_point = ? and hold_reason is not null", limit, point);
    }

    /** The number of the invoice that a rebill would replace, for a reading that awaits one. */
    public Optional<String> invoiceCorrectedBy(HoldList.Item hold) {
        return hold.reason() == HoldReason.AWAITING_REBILL
                ? database.find(
                        CORRECTED_INVOICE,
                        row -> row.text("invoice_no"),
                        RowIds.parse(hold.id()).orElseThrow())
                : Optional.empty();
    }

    private List<HoldList.Item> readings(String condition, int limit, Object... parameters) {
        return database.list(READINGS.formatted(condition, limit, RowIds.PER_FILE), HoldList.Item::of, parameters);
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
