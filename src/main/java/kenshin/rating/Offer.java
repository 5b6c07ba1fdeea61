package kenshin.rating;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import kenshin.core.Area;
import kenshin.core.Message;
import kenshin.core.UsagePeriod;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.Retailer;
import kenshin.tariff.Tariffs;

/** The prices that a contract row has over some days of one billing month. */
record Offer(ContractTerm term, UsagePeriod period, Retailer retailer, Plan plan, PlanVersion version) {
    /** One for each version of the plan that holds in the stretch. */
    static List<Offer> over(Supply.Stretch stretch, UsagePeriod whole, YearMonth month, Tariffs tariffs) {
        ContractTerm term = stretch.term();
        Plan plan = tariffs.plan(term.planId()).orElseThrow(() -> new Held(HoldReason.UNKNOWN_PLAN, unknownPlan(term)));
        if (!term.supplyPoint().isIn(plan.area())) {
            throw new Held(HoldReason.OUTSIDE_AREA, outsideArea(term, plan));
        }
        Retailer retailer = tariffs.retailerOfPlan(plan.id()).orElseThrow();
        List<Offer> offers = new ArrayList<>();
        RevisionRule.versions(plan, stretch.period(), whole, month).forEach((days, version) -> {
            if (!SizeRule.isOffered(version, term.size())) {
                throw new Held(HoldReason.SIZE_NOT_OFFERED, sizeNotOffered(term, version));
            }
            offers.add(new Offer(term, days, retailer, plan, version));
        });
        return offers;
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
