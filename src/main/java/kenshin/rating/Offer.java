package kenshin.rating;

import java.time.YearMonth;
import kenshin.core.Message;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.Retailer;
import kenshin.tariff.StandingCharge;
import kenshin.tariff.Tariffs;

/** The prices that a contract row has in one billing month. */
record Offer(Retailer retailer, Plan plan, PlanVersion version, StandingCharge.Monthly monthly) {
    static Offer to(ContractTerm term, YearMonth month, Tariffs tariffs) {
        Plan plan = tariffs.plan(term.planId()).orElseThrow(() -> new Held(HoldReason.UNKNOWN_PLAN, unknownPlan(term)));
        if (!term.supplyPoint().isIn(plan.area())) {
            throw new Held(HoldReason.OUTSIDE_AREA, outsideArea(term, plan));
        }
        PlanVersion version = plan.versionFor(month)
                .orElseThrow(() -> new Held(
                        HoldReason.NO_PLAN_VERSION,
                        Message.of(
                                "rating.no_plan_version",
                                plan.id(),
                                month,
                                plan.versions().get(0).from())));
        StandingCharge.Monthly monthly = version.standing()
                .monthly(term.size())
                .orElseThrow(() -> new Held(HoldReason.SIZE_NOT_OFFERED, sizeNotOffered(term, version)));
        return new Offer(tariffs.retailerOfPlan(plan.id()).orElseThrow(), plan, version, monthly);
    }

    static Message unknownPlan(ContractTerm term) {
        return Message.of("rating.unknown_plan", term.contractId(), term.planId());
    }

    static Message outsideArea(ContractTerm term, Plan plan) {
        return Message.of(
                "rating.outside_area",
                term.supplyPoint(),
                plan.id(),
                plan.area(),
                plan.area().prefix());
    }

    static Message sizeNotOffered(ContractTerm term, PlanVersion version) {
        String offered = version.standing().sizesOffered();
        if (term.size() == null) {
            return Message.of("rating.size_needed", term.contractId(), term.planId(), offered);
        }
        return offered.isEmpty()
                ? Message.of("rating.size_not_wanted", term.contractId(), term.planId(), term.size())
                : Message.of("rating.size_not_offered", term.contractId(), term.planId(), term.size(), offered);
    }

    static Message retailerChanged(ContractTerm later, Retailer from, Retailer to) {
        return Message.of("rating.retailer_changed", later.contractId(), from.id(), to.id(), later.startDate());
    }
}
