package kenshin.rating;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import kenshin.core.Area;
import kenshin.core.Message;
import kenshin.tariff.Adjustment;
import kenshin.tariff.Rates;
import org.apiguardian.api.API;

/** One month's unit of a retailer's own adjustment, as a bill would take it, and how it was found. */
@API(status = API.Status.INTERNAL)
public record AdjustmentUnit(BigDecimal yen, List<Message> working) {
    /** Nothing while a bill would be held for want of it. */
    public static Optional<AdjustmentUnit> of(Adjustment adjustment, Area area, Rates rates, YearMonth month) {
        try {
            AdjustmentRule.WorkedUnit unit = AdjustmentRule.unit(adjustment, area, rates, month);
            return Optional.of(new AdjustmentUnit(unit.yen(), unit.working()));
        } catch (Held unknown) {
            return Optional.empty();
        }
    }
}
