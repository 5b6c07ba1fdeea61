package kenshin.rating;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import kenshin.core.BankAccount;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.tariff.ContractSize;
import kenshin.tariff.Plan;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A made-up household (モデル世帯), for pricing usage that is nobody's.
 *
 * @param starts whether its supply starts with the period
 * @param ends whether its supply ends with the period
 */
public record ModelHousehold(
        @Nullable ContractSize size,
        UsagePeriod period,
        @Nullable YearMonth month,
        BigDecimal kwh,
        boolean byDebit,
        boolean starts,
        boolean ends) {
    private static final BankAccount ANY_ACCOUNT = new BankAccount("0000", "000", 1, "0000000", "");

    /** Over the whole calendar month before the billing month. */
    public static ModelHousehold ofMonth(
            @Nullable ContractSize size, YearMonth month, BigDecimal kwh, boolean byDebit) {
        UsagePeriod period = new UsagePeriod(month.minusMonths(1).atDay(1), month.atDay(1));
        return new ModelHousehold(size, period, month, kwh, byDebit, false, false);
    }

    public RatingInput on(Plan plan) {
        return on(plan, Particulars.NONE);
    }

    @API(status = INTERNAL)
    public RatingInput on(Plan plan, Particulars particulars) {
        SupplyPoint nowhere = new SupplyPoint(plan.area().prefix() + "0".repeat(SupplyPoint.LENGTH - 2));
        ContractTerm term = new ContractTerm(
                "quote",
                nowhere,
                plan.id(),
                size,
                starts ? period.start() : period.start().minusYears(1),
                ends ? period.readingDate() : null,
                new Member("", "", ""),
                byDebit ? ANY_ACCOUNT : null,
                particulars);
        return RatingInput.trial(new Reading(nowhere, period, kwh, month, null), List.of(term), null);
    }
}
