package kenshin.rating;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import kenshin.core.Message;
import kenshin.core.UsagePeriod;
import kenshin.tariff.Limits;
import org.jspecify.annotations.Nullable;

/** What stops a second bill for the same days, or a bill too large to believe. */
final class Guards {
    /** Keeps an empty house's return to normal use from counting as a jump. */
    private static final long USAGE_MARGIN_KWH = 300;

    private static final Comparator<BilledPeriod> BY_START =
            Comparator.comparing(billed -> billed.period().start());

    private Guards() {}

    static void requireUnbilled(UsagePeriod period, List<BilledPeriod> billed) {
        BilledPeriod clash = billed.stream()
                .filter(other -> other.period().overlaps(period))
                .min(BY_START)
                .orElse(null);
        if (clash != null && clash.period().equals(period)) {
            throw new Held(
                    HoldReason.AWAITING_REBILL, "rating.awaiting_rebill", period, clash.invoiceNo(), clash.kwh());
        }
        if (clash != null) {
            throw new Held(
                    HoldReason.OVERLAPS_BILLED, "rating.overlaps_billed", period, clash.invoiceNo(), clash.period());
        }
    }

    static void requireNoRegularBillIn(YearMonth month, List<BilledPeriod> billed) {
        for (BilledPeriod other : billed) {
            if (other.regular() && other.month().equals(month)) {
                throw new Held(
                        HoldReason.MONTH_ALREADY_BILLED,
                        Message.of("rating.month_already_billed", month, other.invoiceNo(), other.period()));
            }
        }
    }

    static void requireWithin(Limits limits, Bill bill, RatingInput input) {
        BilledPeriod previous = previous(bill, input.billed());
        if (previous != null
                && jumps(bill, previous, limits.maxUsageRatio())
                && !input.released().contains(HoldReason.USAGE_ABOVE_LIMIT)) {
            int days = bill.period().days();
            int daysBefore = previous.period().days();
            Message message = Message.of(
                    "rating.usage_above_limit", bill.kwh(), days, limits.maxUsageRatio(), previous.kwh(), daysBefore);
            throw new Held(HoldReason.USAGE_ABOVE_LIMIT, message);
        }
        if (bill.total().compareTo(limits.maxTotal()) > 0 && !input.released().contains(HoldReason.TOTAL_ABOVE_LIMIT)) {
            Message message = Message.of("rating.total_above_limit", bill.total(), bill.kwh(), limits.maxTotal());
            throw new Held(HoldReason.TOTAL_ABOVE_LIMIT, message);
        }
    }

    /** The same contract's latest bill before this one. An earlier occupant's usage says nothing about this one's. */
    private static @Nullable BilledPeriod previous(Bill bill, List<BilledPeriod> billed) {
        return billed.stream()
                .filter(other -> other.contractId().equals(bill.contractId()))
                .filter(other -> other.period().start().isBefore(bill.period().start()))
                .max(BY_START)
                .orElse(null);
    }

    /** Both sides are multiplied by the previous period's days, so that nothing is divided. */
    private static boolean jumps(Bill bill, BilledPeriod previous, BigDecimal ratio) {
        long previousDays = previous.period().days();
        long used = Math.multiplyExact(bill.kwh(), previousDays);
        long expected = Math.multiplyExact(previous.kwh(), bill.period().days());
        return used - expected > USAGE_MARGIN_KWH * previousDays
                && BigDecimal.valueOf(used).compareTo(ratio.multiply(BigDecimal.valueOf(expected))) > 0;
    }
}
