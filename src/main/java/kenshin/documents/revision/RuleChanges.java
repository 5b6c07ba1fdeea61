package kenshin.documents.revision;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import kenshin.core.Message;
import kenshin.tariff.Adjustment;
import kenshin.tariff.Clause;
import kenshin.tariff.ContractOption;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.ProrationTerms;
import kenshin.tariff.Retailer;

/** What a revision changes besides prices. */
final class RuleChanges {
    private RuleChanges() {}

    /** Takes the retailers of two {@link FixedTariff}s. */
    static List<Message> between(Retailer before, Retailer after) {
        List<Message> changes = new ArrayList<>();
        if (before.totalRounding() != after.totalRounding()) {
            changes.add(Message.of("documents.changed.rounding"));
        }
        Set<Message> ofPlans = new LinkedHashSet<>();
        boolean proration = before.proration() != after.proration();
        for (Plan draft : after.plans()) {
            for (Plan old : before.plans().stream()
                    .filter(plan -> plan.id().equals(draft.id()))
                    .toList()) {
                proration |= !prorationOf(before, old).equals(prorationOf(after, draft));
                if (!rulesOf(old).equals(rulesOf(draft))) {
                    ofPlans.add(Message.of("documents.changed.plan_rules", draft.name()));
                }
                if (!clausesOf(old).equals(clausesOf(draft))) {
                    ofPlans.add(Message.of("clauses.changed", draft.name()));
                }
            }
        }
        if (proration) {
            changes.add(Message.of("documents.changed.proration"));
        }
        changes.addAll(ofPlans);
        return changes;
    }

    /** The comparison is of whole periods, so it names the day of each version that does not start with the month. */
    static List<Message> startDates(Retailer draft, YearMonth from) {
        return draft.plans().stream()
                .flatMap(plan -> plan
                        .versionFor(from)
                        .filter(version -> version.from().equals(from))
                        .flatMap(version -> version.clause(Clause.DatedStart.class))
                        .map(start -> Message.of(
                                start.nextPeriod() ? "clauses.starts_after" : "clauses.starts_on",
                                plan.name(),
                                start.day()))
                        .stream())
                .toList();
    }

    private static ProrationTerms prorationOf(Retailer retailer, Plan plan) {
        return plan.versions().get(0).clause(ProrationTerms.class).orElse(ProrationTerms.of(retailer.proration()));
    }

    private static List<Object> rulesOf(Plan plan) {
        PlanVersion version = plan.versions().get(0);
        List<Object> rules = new ArrayList<>(List.of(
                plan.area(),
                Objects.toString(plan.fuelSchemeId()),
                version.standing().halfAtZeroUse(),
                version.standing().sizesOffered()));
        if (version.bands() != null) {
            rules.add(version.bands().extraHolidays());
            version.bands()
                    .bands()
                    .forEach(
                            band -> rules.add(List.of(band.days(), band.months(), band.halfHours(), band.remainder())));
        }
        return rules;
    }

    /** Without their figures, which the price lists show. */
    private static Set<Object> clausesOf(Plan plan) {
        PlanVersion version = plan.versions().get(0);
        Set<Object> rules = new HashSet<>(version.all(Clause.Flag.class));
        version.all(Clause.Season.class).forEach(season -> rules.add(season.months()));
        version.all(ContractOption.class)
                .forEach(option -> rules.add(List.of(option.id(), option.of(), option.wholeYen())));
        for (Adjustment each : version.all(Adjustment.class)) {
            Adjustment.JepxMean mean = each.jepxMean();
            rules.add(List.of(each.id(), each.per(), mean == null ? "" : List.of(mean.fromDay(), mean.monthsBefore())));
        }
        return rules;
    }
}
