package kenshin.rating;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import kenshin.core.Message;
import kenshin.tariff.Clause;
import kenshin.tariff.ContractSize;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.StandingCharge;
import kenshin.tariff.Tariffs;
import org.jspecify.annotations.Nullable;

/** The size that is billed (契約容量, 契約電力): rounded to 1 (Kansai terms, article 4), or half a kW (recalled). */
final class SizeRule {
    static final ContractSize HALF_KW = new ContractSize(new BigDecimal("0.5"), ContractSize.Unit.KW);

    private SizeRule() {}

    /** Where a clause sets the size, adds its steps to the working. */
    static @Nullable ContractSize of(BillDraft bill, Offer offer, List<Message> working) {
        if (offer.version().has(Clause.Flag.PEAK_DEMAND)) {
            return PeakDemandRule.size(bill, offer, working);
        }
        ContractSize contracted = offer.term().size();
        ContractSize size = billed(offer.version().has(Clause.Flag.HALF_KW), contracted);
        if (contracted != null && HALF_KW.equals(size)) {
            working.add(Message.of("rating.work.half_kw", contracted));
        }
        return size;
    }

    /** What of a row's size can move a bill on its plan, so that rows that agree in it make one piece. */
    static @Nullable ContractSize priced(ContractTerm term, Tariffs tariffs) {
        Plan plan = tariffs.plan(term.planId()).orElse(null);
        if (plan != null && !plan.anyVersion(version -> !version.has(Clause.Flag.PEAK_DEMAND))) {
            return null;
        }
        return billed(plan != null && plan.anyVersion(version -> version.has(Clause.Flag.HALF_KW)), term.size());
    }

    static boolean isOffered(PlanVersion version, @Nullable ContractSize contracted) {
        return version.has(Clause.Flag.PEAK_DEMAND)
                || monthly(version, billed(version.has(Clause.Flag.HALF_KW), contracted))
                        .isPresent();
    }

    private static @Nullable ContractSize billed(boolean halfKw, @Nullable ContractSize contracted) {
        if (contracted == null) {
            return null;
        }
        boolean half = halfKw
                && contracted.unit() == HALF_KW.unit()
                && contracted.value().compareTo(HALF_KW.value()) <= 0;
        return half ? HALF_KW : contracted.rounded();
    }

    /** Half a kW pays any fixed part in full, and half the price of the first kW. */
    static Optional<StandingCharge.Monthly> monthly(PlanVersion version, @Nullable ContractSize billed) {
        Optional<StandingCharge.Monthly> rounded = version.standing().monthly(billed);
        return HALF_KW.equals(billed)
                ? rounded.map(one -> new StandingCharge.Monthly(
                        one.fixed(), one.unitPrice(), one.units().min(HALF_KW.value())))
                : rounded;
    }
}
