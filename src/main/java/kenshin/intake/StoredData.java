package kenshin.intake;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kenshin.core.Area;
import kenshin.core.HalfHours;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.rating.ContractTerm;
import kenshin.rating.Reading;
import kenshin.sample.Generator.Usage;
import kenshin.store.Database;
import kenshin.tariff.PriceBook;
import org.springframework.stereotype.Component;

/** Answers look-ups from the database. */
@Component
record StoredData(
        Database database,
        PriceStore prices,
        SpotStore spot,
        Contracts contracts,
        HalfHourStore halfHours,
        InputFiles files,
        UsageHistory history)
        implements LookupData {
    @Override
    public PriceBook book() {
        return prices.book();
    }

    @Override
    public List<HalfHours> spotPrices(Area area) {
        return spot.months(area);
    }

    @Override
    public List<ContractTerm> contract(String contractId) {
        return contracts.of(contractId);
    }

    /** A correction that waits for a rebill stands in for the reading that was billed. */
    @Override
    public Usage usageAt(SupplyPoint supplyPoint) {
        int lastFileId = files.lastImportedId();
        Map<LocalDate, Reading> readings = new TreeMap<>();
        database.forEach(
                """
                select r.* from reading r where r.supply_point = ? and r.reading_id < ?
                  and not exists (select 1 from retired_reading t where t.reading_id = r.reading_id and t.outcome <> 'joined')
                order by r.reading_id""",
                row -> readings.put(
                        row.date("period_start"), StoredReading.of(row).reading()),
                supplyPoint,
                RowIds.of(lastFileId + 1, 0));
        return new Usage(
                List.copyOf(readings.values()),
                halfHours
                        .blocks(List.of(supplyPoint), UsagePeriod.EVER, lastFileId)
                        .getOrDefault(supplyPoint, List.of()),
                history.at(List.of(supplyPoint)).getOrDefault(supplyPoint, List.of()));
    }
}
