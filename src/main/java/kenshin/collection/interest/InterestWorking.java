package kenshin.collection.interest;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import kenshin.core.Rounding;
import kenshin.core.Yen;
import kenshin.rating.ConsumptionTax;
import kenshin.tariff.InterestTerms;

/**
 * The interest on one month's bill. Each share bears its part of the base for its own days, and the sum is cut to the yen once.
 *
 * @param base the total without the levy and the tax
 * @param late the shares that were paid after their days of grace
 * @param paidInFull whether all the shares, late or not, come to the total
 */
record InterestWorking(Yen total, Yen base, BigDecimal percent, List<PaidShare> late, boolean paidInFull) {
    private static final int DAYS_A_YEAR = 365;

    /** The levy includes tax too, which must not be taken off twice. */
    static Yen baseOf(Yen total, Yen levy, int taxPercent) {
        Yen tax = ConsumptionTax.includedIn(total, taxPercent)
                .minus(ConsumptionTax.includedIn(levy.toWholeYen(Rounding.CUT), taxPercent));
        return total.minus(tax).minus(levy);
    }

    /** Where a correction has lowered the bill below what was paid, the earliest payments count. */
    static InterestWorking of(Yen total, Yen base, InterestTerms terms, List<PaidShare> shares) {
        List<PaidShare> late = new ArrayList<>();
        Yen left = total;
        for (PaidShare share : shares.stream()
                .sorted(Comparator.comparing(PaidShare::paid).thenComparing(PaidShare::due))
                .toList()) {
            Yen amount = left.min(share.amount());
            if (amount.isPositive()) {
                left = left.minus(amount);
                if (share.daysLate() > terms.graceDays()) {
                    late.add(new PaidShare(amount, share.due(), share.paid()));
                }
            }
        }
        return new InterestWorking(total, base, terms.percent(), late, !left.isPositive());
    }

    Yen interest() {
        if (late.isEmpty() || !base.isPositive()) {
            return Yen.ZERO;
        }
        BigDecimal yenDays =
                Yen.sum(late, share -> share.amount().times(share.daysLate())).toDecimal();
        return Yen.of(base.toDecimal()
                .multiply(percent)
                .movePointLeft(2)
                .multiply(yenDays)
                .divide(total.times(DAYS_A_YEAR).toDecimal(), 0, RoundingMode.DOWN));
    }

    LocalDate lastDay() {
        return late.get(late.size() - 1).paid();
    }

    /** It has no words, so that it reads the same in either language. The reconciliation reads it too. */
    String formula() {
        return base + " × " + percent.stripTrailingZeros().toPlainString() + "% ÷ " + DAYS_A_YEAR + " × ("
                + late.stream().map(PaidShare::toString).collect(Collectors.joining(" + ")) + ") ÷ " + total;
    }
}
