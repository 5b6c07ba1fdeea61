package kenshin.billing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.intake.Contracts;
import kenshin.intake.DisputedUsage;
import kenshin.intake.DoubtedContracts;
import kenshin.intake.HalfHourStore;
import kenshin.intake.PeakHistory;
import kenshin.rating.BilledPeriod;
import kenshin.store.Database;
import org.springframework.stereotype.Component;

/** Puts together the billing facts of a page of supply points, with one query for each kind of fact. */
@Component
record BillingFactsReader(
        Database database,
        Contracts contracts,
        DoubtedContracts doubted,
        HalfHourStore halfHours,
        PeakHistory peaks,
        OldSystem.Source oldSystem) {
    /** Far enough back for the previous period, and for every invoice that could share a billing month. */
    static final int HISTORY_DAYS = 100;

    /** Each supply point comes with the days that are to be priced there. */
    Map<SupplyPoint, BillingFacts> fetch(Map<SupplyPoint, UsagePeriod> days, Pricing pricing) {
        Map<SupplyPoint, BillingFacts> byPoint = new LinkedHashMap<>();
        days.keySet().forEach(point -> byPoint.put(point, new BillingFacts(point)));
        if (days.isEmpty()) {
            return byPoint;
        }
        contracts
                .at(days.keySet())
                .forEach((point, terms) ->
                        requireNonNull(byPoint.get(point)).terms.addAll(terms));
        addInvoices(byPoint, days);
        addSpentNumbers(byPoint);
        doubted.forEachContractRow(row -> {
            BillingFacts facts = byPoint.get(row.supplyPoint());
            if (facts != null) {
                facts.rejectedContractRows.add(row);
            }
        });
        oldSystem.addTo(byPoint);
        DisputedUsage.at(database, days.keySet())
                .forEach(row -> requireNonNull(byPoint.get(row.supplyPoint()))
                        .disputedUsage
                        .add(row));
        List<SupplyPoint> halfHourly = byPoint.values().stream()
                .filter(facts -> pricing.wantsHalfHours(facts))
                .map(BillingFacts::supplyPoint)
                .toList();
        if (!halfHourly.isEmpty()) {
            UsagePeriod span = UsagePeriod.span(halfHourly.stream()
                    .map(point -> requireNonNull(days.get(point)))
                    .toList());
            halfHours
                    .blocks(halfHourly, span, pricing.lastFileId())
                    .forEach((point, blocks) ->
                            requireNonNull(byPoint.get(point)).halfHours.addAll(blocks));
            List<SupplyPoint> byPeak = halfHourly.stream()
                    .filter(point -> pricing.wantsPeaks(requireNonNull(byPoint.get(point))))
                    .toList();
            peaks.bearingOn(byPeak, span, pricing.lastFileId())
                    .forEach((point, found) ->
                            requireNonNull(byPoint.get(point)).peaks.addAll(found));
        }
        return byPoint;
    }

    BillingFacts fetch(SupplyPoint supplyPoint, UsagePeriod days, Pricing pricing) {
        return requireNonNull(fetch(Map.of(supplyPoint, days), pricing).get(supplyPoint));
    }

    /** Each supply point has its own starting day, so that one old hold does not make a page read everyone's years. */
    private void addInvoices(Map<SupplyPoint, BillingFacts> byPoint, Map<SupplyPoint, UsagePeriod> days) {
        List<LocalDate> since = days.values().stream()
                .map(period -> period.start().minusDays(HISTORY_DAYS))
                .toList();
        database.forEach(
                """
                select i.invoice_no, i.supply_point, i.contract_id, i.billing_month, i.period_start, i.reading_date, i.kwh,
                    i.regular, x.replaced_no
                from unnest(cast(? as varchar array), cast(? as date array)) as wanted(id, since)
                left join invoice i on i.supply_point = wanted.id and i.reading_date >= wanted.since
                left join replacement x on x.replaced_no = i.invoice_no
                where i.invoice_no is not null""",
                row -> {
                    BillingFacts facts = requireNonNull(byPoint.get(row.supplyPoint()));
                    (row.textOrNull("replaced_no") == null ? facts.issued : facts.replaced)
                            .add(new BilledPeriod(
                                    row.text("invoice_no"),
                                    row.text("contract_id"),
                                    row.month("billing_month"),
                                    row.period(),
                                    row.number("kwh"),
                                    row.flag("regular")));
                },
                days.keySet(),
                since);
    }

    private void addSpentNumbers(Map<SupplyPoint, BillingFacts> byPoint) {
        if (database.number("select 1 from replacement limit 1") == 0) {
            return;
        }
        Map<String, BillingFacts> byContract = new HashMap<>();
        byPoint.values().forEach(facts -> facts.terms.forEach(term -> byContract.put(term.contractId(), facts)));
        database.forEach(
                "select x.contract_id, x.replaced_no from " + Database.WANTED
                        + " left join replacement x on x.contract_id = wanted.id where x.replaced_no is not null",
                row -> requireNonNull(byContract.get(row.text("contract_id")))
                        .spentNumbers
                        .add(row.text("replaced_no")),
                byContract.keySet());
    }
}
