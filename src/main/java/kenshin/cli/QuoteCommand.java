package kenshin.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import kenshin.billing.Quotes;
import kenshin.core.Area;
import kenshin.core.RefusedException;
import kenshin.intake.Contracts;
import kenshin.rating.Bill;
import kenshin.rating.ContractTerm;
import kenshin.rating.Hold;
import kenshin.rating.ModelHousehold;
import kenshin.rating.ModelParticulars;
import kenshin.rating.Particulars;
import kenshin.rating.Rating;
import kenshin.rating.Reading;
import kenshin.store.ExitCode;
import kenshin.store.Notice;
import kenshin.tariff.ContractSize;
import kenshin.tariff.Plan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "quote")
final class QuoteCommand extends Subcommand {
    private static final BigDecimal MAX_KWH = BigDecimal.valueOf(1_000_000_000);

    @Option(names = "--input", paramLabel = "DIR", descriptionKey = "lookup_input")
    private @Nullable Path input;

    @Option(names = "--plan", paramLabel = "ID")
    private @Nullable String planId;

    @Option(names = "--all-plans")
    private boolean allPlans;

    @Option(names = "--size", paramLabel = "SIZE")
    private @Nullable ContractSize size;

    @Option(names = "--month", paramLabel = "MONTH")
    private @Nullable YearMonth month;

    @Option(names = "--contract", paramLabel = "ID")
    private @Nullable String contractId;

    @Option(names = "--area", paramLabel = "AREA")
    private @Nullable String areaName;

    @Mixin
    private final HouseholdOptions madeUp = new HouseholdOptions();

    static void requireUsage(BigDecimal usage) {
        if (usage.signum() < 0 || usage.compareTo(MAX_KWH) >= 0 || usage.scale() > 3) {
            throw new RefusedException("cli.not_a_usage", usage.toString());
        }
    }

    @Override
    public Integer call() {
        if (areaName != null && !allPlans) {
            throw new RefusedException("quote.area_needs_all_plans");
        }
        String contract = contractId;
        if (contract != null) {
            madeUp.requireNone();
            return session.lookUp(input, data -> quoteMember(new Quotes(data), contract));
        }
        if (planId == null && !allPlans) {
            throw new RefusedException("cli.quote_needs");
        }
        ModelParticulars particulars = madeUp.particulars(household(size));
        return session.lookUp(input, data -> quoteHousehold(new Quotes(data), particulars));
    }

    private ModelHousehold household(@Nullable ContractSize ofSize) {
        return madeUp.household(ofSize, month, session.today());
    }

    private ExitCode quoteHousehold(Quotes quotes, ModelParticulars particulars) {
        if (planId != null && !allPlans) {
            Plan plan = quotes.plan(planId);
            sayIfSpread(List.of(plan), particulars);
            return show(quotes.quote(plan, household(size), particulars));
        }
        List<Plan> plans = plansOfTheArea(quotes);
        for (Particulars.Option option : particulars.particulars().options()) {
            if (plans.stream()
                    .noneMatch(plan ->
                            particulars.offeredBy(plan).particulars().options().contains(option))) {
                throw new RefusedException("quote.no_plan_has_option", option.id());
            }
        }
        sayIfSpread(plans, particulars);
        PlanComparison.print(
                session.terminal(),
                plans,
                plan -> quotes.quote(plan, household(PlanComparison.sizeOn(plan, size)), particulars.offeredBy(plan)));
        return ExitCode.DONE;
    }

    private void sayIfSpread(List<Plan> plans, ModelParticulars particulars) {
        if (particulars.peakKw() != null && plans.stream().anyMatch(Plan::billsPeakDemand)) {
            session.terminal().say("quote.spread_evenly");
        }
    }

    private List<Plan> plansOfTheArea(Quotes quotes) {
        if (areaName == null) {
            return quotes.plans();
        }
        Area area = AreaNames.parse(areaName);
        List<Plan> plans =
                quotes.plans().stream().filter(plan -> plan.area() == area).toList();
        if (plans.isEmpty()) {
            throw new RefusedException("quote.no_plan_in_area", area);
        }
        return plans;
    }

    private ExitCode quoteMember(Quotes quotes, String contract) {
        Quotes.RealUsage real = quotes.usageOf(contract, month);
        ExitCode exitCode = ExitCode.DONE;
        for (Reading reading : real.readings()) {
            ContractTerm term = Contracts.inForce(real.terms(), reading.period().lastDay());
            ContractSize asked = size == null ? term.size() : size;
            session.terminal().say("cli.quote_for", contract, term.planId(), reading.period());
            if (allPlans) {
                PlanComparison.print(
                        session.terminal(),
                        plansOfTheArea(quotes).stream()
                                .filter(plan -> term.supplyPoint().isIn(plan.area()))
                                .toList(),
                        plan -> quotes.quote(real, reading, plan, PlanComparison.sizeOn(plan, asked)));
            } else {
                Rating rating = planId == null && size == null
                        ? quotes.quote(real, reading)
                        : quotes.quote(real, reading, quotes.plan(planId == null ? term.planId() : planId), asked);
                exitCode = show(rating) == ExitCode.DONE ? exitCode : ExitCode.HELD;
            }
        }
        return exitCode;
    }

    private ExitCode show(Rating rating) {
        if (rating instanceof Bill bill) {
            BillText.print(session.terminal(), bill);
            return ExitCode.DONE;
        }
        session.terminal().tell(new Notice(Notice.Level.HELD, "", ((Hold) rating).message()));
        return ExitCode.HELD;
    }
}
