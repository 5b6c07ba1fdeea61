package kenshin.billing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import kenshin.billing.Reviews.Case;
import kenshin.billing.Reviews.Review;
import kenshin.intake.StoredReading;
import kenshin.ledger.OpenItem;
import kenshin.rating.Bill;
import kenshin.rating.Column;
import kenshin.rating.Hold;
import kenshin.rating.HoldReason;
import kenshin.rating.Rating;

/** What pricing an issued invoice again shows. */
sealed interface Finding {
    record Same(Case reviewed) implements Finding {}

    record Changed(Case reviewed, Invoice replacement) implements Finding {}

    /** The invoice stands, because today's data gives no bill at all. */
    record Blocked(Case reviewed, Hold hold) implements Finding {}

    static List<Finding> in(Review review, Pricing pricing, boolean liftLimits) {
        List<Finding> findings = new ArrayList<>();
        Dossier dossier = review.dossier();
        for (Case each : review.cases()) {
            Invoice old = each.invoice();
            StoredReading reading = each.correction() == null
                    ? each.billed()
                    : each.correction().stored();
            Rating rating = pricing.rate(
                    dossier, dossier.input(reading.reading(), released(each, pricing, liftLimits), old.number()));
            if (!(rating instanceof Bill bill)) {
                findings.add(new Blocked(each, (Hold) rating));
            } else if (sameResult(old.bill(), bill)) {
                findings.add(new Same(each));
            } else {
                dossier.noteReplaced(old);
                findings.add(
                        new Changed(each, pricing.draft(dossier, reading.id(), bill, dueDate(each, bill, pricing))));
            }
        }
        return findings;
    }

    /** What was once let through is not held again for the same reason. */
    private static Set<HoldReason> released(Case each, Pricing pricing, boolean liftLimits) {
        Set<HoldReason> released = EnumSet.noneOf(HoldReason.class);
        Bill old = each.invoice().bill();
        if (liftLimits || each.correction() == null) {
            released.add(HoldReason.USAGE_ABOVE_LIMIT);
        }
        if (liftLimits || old.total().compareTo(pricing.retailerOf(old).limits().maxTotal()) > 0) {
            released.add(HoldReason.TOTAL_ABOVE_LIMIT);
        }
        return released;
    }

    private static boolean sameResult(Bill old, Bill now) {
        return old.contractId().equals(now.contractId())
                && old.planId().equals(now.planId())
                && old.month().equals(now.month())
                && old.period().equals(now.period())
                && old.kwh() == now.kwh()
                && old.total().equals(now.total())
                && old.taxPercent() == now.taxPercent()
                && Objects.equals(old.estimate(), now.estimate())
                && Arrays.stream(Column.values())
                        .allMatch(column -> old.amount(column).equals(now.amount(column)));
    }

    /** While the old amount is in no bank file, the new one takes its place, though the cut-off may have passed. */
    private static LocalDate dueDate(Case each, Bill bill, Pricing pricing) {
        return each.unfrozenItems().stream()
                .filter(item -> item.party().contractId().equals(bill.contractId())
                        && item.party().retailerId().equals(bill.retailerId()))
                .filter(item ->
                        bill.month().equals(item.billingMonth()) && item.debitDate() != null && item.failures() == 0)
                .map(OpenItem::dueDate)
                .filter(due -> !due.isBefore(pricing.today()))
                .findFirst()
                .orElseGet(() -> pricing.dueDateOf(bill));
    }
}
