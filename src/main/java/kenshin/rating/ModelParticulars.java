package kenshin.rating;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import kenshin.core.HalfHours;
import kenshin.core.UsagePeriod;
import kenshin.tariff.Plan;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a made-up household says for the few plans that ask.
 *
 * @param peakKw its peak demand, which stands in for half hours on a plan that bills one
 */
@API(status = API.Status.INTERNAL)
public record ModelParticulars(
        Particulars particulars, @Nullable BigDecimal peakKw) {
    private static final int WATT_HOUR_DECIMALS = 3;

    public RatingInput on(Plan plan, ModelHousehold household) {
        RatingInput plain = household.on(plan, particulars);
        if (peakKw == null || !plan.billsPeakDemand()) {
            return plain;
        }
        // The peak is last month's, so that it counts even at no usage. A new supply has only its own.
        LocalDate start = household.period().start();
        YearMonth month = Objects.requireNonNullElse(
                household.month(), YearMonth.from(household.period().readingDate()));
        return RatingInput.trial(
                        plain.reading(),
                        plain.terms(),
                        spread(household, household.starts() ? peakKw : BigDecimal.ZERO))
                .withPeaks(List.of(
                        new Peak(month.minusMonths(1), new UsagePeriod(start.minusMonths(1), start), peakKw, false)));
    }

    /** False if even a constant draw of the peak would not reach the usage. */
    public boolean allows(ModelHousehold household) {
        return peakKw == null
                || household
                                .kwh()
                                .compareTo(peakKw.multiply(BigDecimal.valueOf(
                                        24L * household.period().days())))
                        <= 0;
    }

    /** Without the options that the plan does not have. */
    public ModelParticulars offeredBy(Plan plan) {
        List<Particulars.Option> offered = particulars.options().stream()
                .filter(option -> plan.anyVersion(
                        version -> OptionRule.find(option, version).isPresent()))
                .toList();
        return new ModelParticulars(
                new Particulars(offered, particulars.powerFactor(), particulars.readingDistrict()), peakKw);
    }

    /** The first half hour draws at least {@code firstKw} while the usage lasts, and the others share the rest evenly. */
    private static HalfHours spread(ModelHousehold household, BigDecimal firstKw) {
        int[] wattHours = new int[household.period().days() * HalfHours.PER_DAY];
        long total = household.kwh().movePointRight(WATT_HOUR_DECIMALS).longValueExact();
        long first = Math.max(
                total / wattHours.length,
                Math.min(total, firstKw.movePointRight(WATT_HOUR_DECIMALS).longValue() / 2));
        long rest = total - first;
        int others = wattHours.length - 1;
        Arrays.setAll(
                wattHours,
                index -> Math.toIntExact(index == 0 ? first : rest * index / others - rest * (index - 1) / others));
        return HalfHours.of(household.period().start(), wattHours);
    }
}
