package kenshin.rating;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kenshin.core.Message;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.Retailer;
import kenshin.tariff.Tariffs;

/** Finds the contract rows that cannot be billed, before any reading arrives for them. */
public final class ContractChecks {
    private ContractChecks() {}

    /** Takes all the rows at one supply point, in any order. Of two rows that clash, the later is at fault. */
    public static List<ContractFault> faults(List<ContractTerm> terms, Tariffs tariffs) {
        List<ContractFault> faults = new ArrayList<>();
        for (ContractTerm term : terms) {
            if (term.endDate() != null && !term.endDate().isAfter(term.startDate())) {
                Message message =
                        Message.of("rating.ends_before_start", term.contractId(), term.startDate(), term.endDate());
                faults.add(new ContractFault(term, message));
            }
        }
        List<Span> spans = Span.of(terms);
        for (int index = 0; index < spans.size(); index++) {
            Span span = spans.get(index);
            List<Message> found = planFaults(span, tariffs);
            if (index > 0) {
                List<Span> earlier = spans.subList(0, index);
                earlier.stream()
                        .filter(other -> other.runsInto(span))
                        .findFirst()
                        .ifPresent(other -> found.add(other.overlapWith(span)));
                earlier.stream()
                        .filter(span::isOfSameContractAs)
                        .reduce((first, second) -> second)
                        .flatMap(before -> retailerChange(before.term(), span.term(), tariffs))
                        .ifPresent(found::add);
            }
            found.forEach(message -> faults.add(new ContractFault(span.term(), message)));
        }
        return faults;
    }

    private static List<Message> planFaults(Span span, Tariffs tariffs) {
        ContractTerm term = span.term();
        List<Message> found = new ArrayList<>();
        Plan plan = tariffs.plan(term.planId()).orElse(null);
        if (plan == null) {
            found.add(Offer.unknownPlan(term));
            return found;
        }
        if (!term.supplyPoint().isIn(plan.area())) {
            found.add(Offer.outsideArea(term, plan));
        }
        // The row's latest prices: a size that only a past version lacked holds no coming bill.
        PlanVersion version = plan.versionFor(YearMonth.from(span.end()))
                .orElse(plan.versions().get(0));
        if (!SizeRule.isOffered(version, term.size())) {
            found.add(Offer.sizeNotOffered(term, version));
        }
        term.particulars()
                .options()
                .forEach(taken -> OptionRule.fault(term, taken, version).ifPresent(found::add));
        return found;
    }

    private static Optional<Message> retailerChange(ContractTerm before, ContractTerm after, Tariffs tariffs) {
        Retailer from = tariffs.retailerOfPlan(before.planId()).orElse(null);
        Retailer to = tariffs.retailerOfPlan(after.planId()).orElse(null);
        return from == null || to == null || from.id().equals(to.id())
                ? Optional.empty()
                : Optional.of(Offer.retailerChanged(after, from, to));
    }
}
