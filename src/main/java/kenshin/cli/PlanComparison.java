package kenshin.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import kenshin.core.Area;
import kenshin.rating.Bill;
import kenshin.rating.Column;
import kenshin.rating.Hold;
import kenshin.rating.HoldReason;
import kenshin.rating.Rating;
import kenshin.tariff.ContractSize;
import kenshin.tariff.MinimumCharge;
import kenshin.tariff.Plan;
import org.jspecify.annotations.Nullable;

/** Plans side by side: each area's, cheapest first, and then a line for each reason why others have no price. */
final class PlanComparison {
    private static final Set<HoldReason> OF_THE_HOUSEHOLD =
            Set.of(HoldReason.SIZE_NOT_OFFERED, HoldReason.HALF_HOURS_MISSING, HoldReason.NO_PLAN_VERSION);

    private PlanComparison() {}

    /** A plan with a minimum charge takes no size, so one household can be priced on plans of both kinds. */
    static @Nullable ContractSize sizeOn(Plan plan, @Nullable ContractSize size) {
        return plan.anyVersion(version -> !(version.standing() instanceof MinimumCharge)) ? size : null;
    }

    static void print(Terminal terminal, List<Plan> plans, Function<Plan, Rating> quote) {
        Map<Area, List<Bill>> bills = new EnumMap<>(Area.class);
        Map<HoldReason, Map<String, Hold>> unpriced = new EnumMap<>(HoldReason.class);
        for (Plan plan : plans) {
            Rating rating = quote.apply(plan);
            if (rating instanceof Bill bill) {
                bills.computeIfAbsent(plan.area(), area -> new ArrayList<>()).add(bill);
            } else if (rating instanceof Hold hold) {
                unpriced.computeIfAbsent(hold.reason(), reason -> new LinkedHashMap<>())
                        .put(plan.id(), hold);
            }
        }
        TextTable table = new TextTable("llrrrrrrrrrr").heading(terminal.text("cli.plans_heading"));
        bills.forEach((area, priced) -> {
            if (bills.size() > 1) {
                table.row("[" + area.code() + "]");
            }
            priced.stream().sorted(Comparator.comparing(Bill::total)).forEach(bill -> table.row(cells(bill)));
        });
        table.printTo(terminal.out(), "");
        unpriced.forEach((reason, holds) -> {
            String why = OF_THE_HOUSEHOLD.contains(reason)
                    ? terminal.text("quote.why." + reason.code())
                    : terminal.text(
                            "quote.why.first",
                            terminal.text(holds.values().iterator().next().message()));
            terminal.print(terminal.text("quote.unpriced", holds.size(), why));
            terminal.print("  " + String.join(", ", holds.keySet()));
        });
        if (!unpriced.isEmpty()) {
            terminal.say("quote.ask_one");
        }
    }

    private static @Nullable Object[] cells(Bill bill) {
        List<@Nullable Object> cells =
                new ArrayList<>(Arrays.asList(bill.planId(), bill.lastPiece().size(), bill.kwh()));
        Arrays.stream(Column.values()).map(bill::amount).forEach(cells::add);
        cells.add(bill.total());
        return cells.toArray();
    }
}
