package kenshin.tariff;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import kenshin.core.Area;
import org.apiguardian.api.API;

/**
 * The monthly figures that only some bills need.
 *
 * @param areaSubsidy what an area adds to the national subsidy
 * @param adjustments the units of retailers' own adjustments, by id; they may be negative
 * @param tax the consumption tax, in percent
 */
@API(status = INTERNAL)
public record FurtherRates(
        Map<Area, List<MonthlyRate>> areaSubsidy,
        Map<String, List<MonthlyRate>> adjustments,
        List<MonthlyRate> tax,
        ReadingSchedule schedule) {
    public static final FurtherRates NONE = new FurtherRates(Map.of(), Map.of(), List.of(), ReadingSchedule.NONE);

    /** The standard rate since October 2019. */
    public static final int USUAL_TAX_PERCENT = 10;

    public FurtherRates {
        areaSubsidy = Map.copyOf(areaSubsidy);
        adjustments = Map.copyOf(adjustments);
        tax = List.copyOf(tax);
    }

    /** As {@link Rates#levyUnits}. */
    public List<BigDecimal> subsidyUnits(Area area, YearMonth month) {
        return Rates.unitsFor(areaSubsidy.getOrDefault(area, List.of()), month);
    }

    /** As {@link Rates#levyUnits}. */
    public List<BigDecimal> adjustmentUnits(String id, YearMonth month) {
        return Rates.unitsFor(adjustments.getOrDefault(id, List.of()), month);
    }

    /** Of two rows for the month, the later counts. */
    public int taxPercent(YearMonth month) {
        return tax.stream()
                .filter(row -> row.covers(month))
                .reduce((earlier, later) -> later)
                .map(row -> row.yenPerKwh().intValueExact())
                .orElse(USUAL_TAX_PERCENT);
    }
}
