package kenshin.rating;

import java.time.YearMonth;
import kenshin.core.Area;
import kenshin.core.Message;
import kenshin.core.UsagePeriod;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.Retailer;
import kenshin.tariff.StandingCharge;
import kenshin.tariff.Tariffs;

/** The prices that a contract row has over some days of one billing month. */
record Offer(ContractTerm term, UsagePeriod period, Retailer retailer, Plan plan, PlanVersion version) {
    static Offer to(ContractTerm term, UsagePeriod period, YearMonth month, Tariffs tariffs) {
        Plan plan = tariffs.plan(term.planId()).orElseThrow(() -> new Held(HoldReason.UNKNOWN_PLAN, unknownPlan(term)));
        if (!term.supplyPoint().isIn(plan.area())) {
            throw new Held(HoldReason.OUTSIDE_AREA, outsideArea(term, plan));
        }
        YearMonth first = plan.versions().get(0).from();
        PlanVersion version = plan.versionFor(month)
                .orElseThrow(
                        () -> new Held(HoldReason.NO_PLAN_VERSION, "rating.no_plan_version", plan.id(), month, first));
        if (version.standing().monthly(term.size()).isEmpty()) {
            throw new Held(HoldReason.SIZE_NOT_OFFERED, sizeNotOffered(term, version));
        }
        return new Offer(term, period, tariffs.retailerOfPlan(plan.id()).orElseThrow(), plan, version);
    }

    StandingCharge.Monthly monthly() {
        return version.standing().monthly(term.size()).orElseThrow();
    }

    static Message unknownPlan(ContractTerm term) {
        return Message.of("rating.unknown_plan", term.contractId(), term.planId());
    }

    static Message outsideArea(ContractTerm term, Plan plan) {
        Area area = plan.area();
        return Message.of("rating.outside_area", term.supplyPoint(), plan.id(), area, area.prefix());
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
