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

/** Puts together the dossiers of a page of supply points, with one query for each kind of fact. */
@Component
record Dossiers(
        Database database,
        Contracts contracts,
        DoubtedContracts doubted,
        HalfHourStore halfHours,
        PeakHistory peaks,
        OldSystem.Source oldSystem) {
    /** Far enough back for the previous period, and for every invoice that could share a billing month. */
    static final int HISTORY_DAYS = 100;

    /** Each supply point comes with the days that are to be priced there. */
    Map<SupplyPoint, Dossier> fetch(Map<SupplyPoint, UsagePeriod> days, Pricing pricing) {
        Map<SupplyPoint, Dossier> dossiers = new LinkedHashMap<>();
        days.keySet().forEach(point -> dossiers.put(point, new Dossier(point)));
        if (days.isEmpty()) {
            return dossiers;
        }
        contracts
                .at(days.keySet())
                .forEach((point, terms) ->
                        requireNonNull(dossiers.get(point)).terms.addAll(terms));
        addInvoices(dossiers, days);
        addSpentNumbers(dossiers);
        doubted.forEachContractRow(row -> {
            Dossier dossier = dossiers.get(row.supplyPoint());
            if (dossier != null) {
                dossier.rejectedContractRows.add(row);
            }
        });
        oldSystem.addTo(dossiers);
        DisputedUsage.at(database, days.keySet())
                .forEach(row -> requireNonNull(dossiers.get(row.supplyPoint()))
                        .disputedUsage
                        .add(row));
        List<SupplyPoint> halfHourly = dossiers.values().stream()
                .filter(dossier -> pricing.wantsHalfHours(dossier))
                .map(Dossier::supplyPoint)
                .toList();
        if (!halfHourly.isEmpty()) {
            UsagePeriod span = UsagePeriod.span(halfHourly.stream()
                    .map(point -> requireNonNull(days.get(point)))
                    .toList());
            halfHours
                    .blocks(halfHourly, span, pricing.lastFileId())
                    .forEach((point, blocks) ->
                            requireNonNull(dossiers.get(point)).halfHours.addAll(blocks));
            List<SupplyPoint> byPeak = halfHourly.stream()
                    .filter(point -> pricing.wantsPeaks(requireNonNull(dossiers.get(point))))
                    .toList();
            peaks.bearingOn(byPeak, span, pricing.lastFileId())
                    .forEach((point, found) ->
                            requireNonNull(dossiers.get(point)).peaks.addAll(found));
        }
        return dossiers;
    }

    Dossier fetch(SupplyPoint supplyPoint, UsagePeriod days, Pricing pricing) {
        return requireNonNull(fetch(Map.of(supplyPoint, days), pricing).get(supplyPoint));
    }

    /** Each supply point has its own starting day, so that one old hold does not make a page read everyone's years. */
    private void addInvoices(Map<SupplyPoint, Dossier> dossiers, Map<SupplyPoint, UsagePeriod> days) {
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
                    Dossier dossier = requireNonNull(dossiers.get(row.supplyPoint()));
                    (row.textOrNull("replaced_no") == null ? dossier.issued : dossier.replaced)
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

    private void addSpentNumbers(Map<SupplyPoint, Dossier> dossiers) {
        Map<String, Dossier> byContract = new HashMap<>();
        dossiers.values().forEach(dossier -> dossier.terms.forEach(term -> byContract.put(term.contractId(), dossier)));
        database.forEach(
                "select x.contract_id, x.replaced_no from " + Database.WANTED
                        + " left join replacement x on x.contract_id = wanted.id where x.replaced_no is not null",
                row -> requireNonNull(byContract.get(row.text("contract_id")))
                        .spentNumbers
                        .add(row.text("replaced_no")),
                byContract.keySet());
    }
}
