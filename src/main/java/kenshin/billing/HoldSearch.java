package kenshin.billing;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import kenshin.core.SupplyPoint;
import kenshin.intake.Contracts;
import kenshin.intake.HoldRows;
import kenshin.intake.RejectionReason;
import kenshin.intake.RowIds;
import kenshin.rating.ContractTerm;
import kenshin.rating.HoldReason;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** {@link HoldList} a page at a time.  */
@API(status = INTERNAL)
@Component
public record HoldSearch(Database database, Contracts contracts, HoldRows rows) {

    private static final String CORRECTED_INVOICE = """
            select i.invoice_no from reading r join invoice i on i.supply_point = r.supply_point
                and i.period_start <= r.reading_date and i.reading_date >= r.period_start
            where r.reading_id = ? and %s
            order by case when i.period_start = r.period_start then 0 else 1 end,
                greatest(i.reading_date, r.reading_date) - least(i.period_start, r.period_start) limit 1""".formatted(Invoices.STANDS);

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

    /** Those of one reason, after the hold with the given id. */
    public List<Case> after(String reason, String shownId, int limit) {
        return cases(rows.after(reason, RowIds.parse(shownId).orElse(0), limit, HoldList.Item::of));
    }

    public Optional<Case> find(String shownId) {
        return cases(rows.withId(RowIds.parse(shownId).orElse(0), HoldList.Item::of)).stream()
                .findFirst();
    }

    public List<HoldList.Item> at(SupplyPoint point, int limit) {
        return rows.at(point, limit, HoldList.Item::of);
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
