package kenshin.intake;

import java.util.List;
import kenshin.core.Area;
import kenshin.core.HalfHours;
import kenshin.core.SupplyPoint;
import kenshin.intake.HalfHourStore.Block;
import kenshin.rating.ContractTerm;
import kenshin.rating.Reading;
import kenshin.tariff.PriceBook;

/** What a quote or another look-up needs, from the database or from an input folder. */
public interface LookupData {
    /** One supply point's standing readings, oldest first, and its half hours. */
    record Usage(List<Reading> readings, List<Block> halfHours) {}

    PriceBook book();

    /** Runs of prices; where two have a half hour, the later counts. */
    List<HalfHours> spotPrices(Area area);

    /** Its rows, oldest first; none if there is no such contract. */
    List<ContractTerm> contract(String contractId);

    Usage usageAt(SupplyPoint supplyPoint);
}
