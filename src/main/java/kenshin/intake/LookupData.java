package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import kenshin.core.Area;
import kenshin.core.HalfHours;
import kenshin.core.SupplyPoint;
import kenshin.formats.csv.PastPeriod;
import kenshin.intake.HalfHourStore.Block;
import kenshin.rating.ContractTerm;
import kenshin.rating.Reading;
import kenshin.tariff.PriceBook;
import org.apiguardian.api.API;

/** What a quote or another look-up needs, from the database or from an input folder. */
public interface LookupData {
    /** One supply point's standing readings, oldest first, its half hours, and what another system billed. */
    record Usage(
            List<Reading> readings,
            List<Block> halfHours,
            @API(status = INTERNAL) List<PastPeriod> history) {
        public Usage(List<Reading> readings, List<Block> halfHours) {
            this(readings, halfHours, List.of());
        }
    }

    PriceBook book();

    /** Runs of prices; where two have a half hour, the later counts. */
    List<HalfHours> spotPrices(Area area);

    /** Its rows, oldest first; none if there is no such contract. */
    List<ContractTerm> contract(String contractId);

    Usage usageAt(SupplyPoint supplyPoint);
}
