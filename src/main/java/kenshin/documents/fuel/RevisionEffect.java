package kenshin.documents.fuel;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import kenshin.core.Yen;
import kenshin.rating.Bill;
import kenshin.rating.Line;
import kenshin.rating.ModelHousehold;
import kenshin.rating.Rater;
import kenshin.rating.Rating;
import kenshin.tariff.Adjustment;
import kenshin.tariff.Clause;
import kenshin.tariff.ContractSize;
import kenshin.tariff.MinimumCharge;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.PriceBook;
import kenshin.tariff.Retailer;
import kenshin.tariff.Tariffs;

/** What a plan's own new prices add to the model household's month, apart from fuel and adjustments. */
final class RevisionEffect {
    private RevisionEffect() {}

    /** Empty if they are the old ones. Its yen are unknown where a total of kWh on that size cannot price the plan. */
    static Optional<MonthChange.Factor> between(FuelNotice notice, Plan plan, PlanVersion before, PlanVersion now) {
        PlanVersion old = bare(before, notice.month());
        PlanVersion revised = bare(now, notice.month());
        if (old.equals(revised)) {
            return Optional.empty();
        }
        BigDecimal yen = charge(notice, plan, revised)
                .flatMap(will -> charge(notice, plan, old).map(will::minus))
                .map(Yen::toDecimal)
                .orElse(null);
        return Optional.of(new MonthChange.Factor("料金改定", "", null, null, yen));
    }

    private static PlanVersion bare(PlanVersion version, YearMonth month) {
        return new PlanVersion(
                month,
                version.standing(),
                version.tiers(),
                version.bands(),
                version.market(),
                version.surcharges(),
                version.discountPercent(),
                version.minimumMonthly(),
                version.debitDiscount(),
                version.clauses().stream()
                        .filter(clause -> !(clause instanceof Adjustment || clause instanceof Clause.DatedStart))
                        .toList());
    }

    private static Optional<Yen> charge(FuelNotice notice, Plan plan, PlanVersion version) {
        Plan only = new Plan(plan.id(), plan.name(), plan.area(), null, List.of(version));
        Retailer retailer = notice.retailer();
        Tariffs tariffs = Tariffs.of(List.of(new Retailer(
                retailer.id(),
                retailer.issuer(),
                retailer.collection(),
                retailer.payment(),
                retailer.limits(),
                retailer.totalRounding(),
                retailer.proration(),
                List.of(),
                List.of(only))));
        ContractSize size = version.standing() instanceof MinimumCharge ? null : MonthChange.SIZE;
        Rating rating = new Rater(new PriceBook(tariffs, notice.book().rates()))
                .rate(ModelHousehold.ofMonth(size, notice.month(), BigDecimal.valueOf(MonthChange.KWH), true)
                        .on(only));
        return rating instanceof Bill bill
                ? Optional.of(
                        Yen.sum(bill.lines(), line -> line.kind() == Line.Kind.ROUNDING ? Yen.ZERO : line.amount()))
                : Optional.empty();
    }
}
