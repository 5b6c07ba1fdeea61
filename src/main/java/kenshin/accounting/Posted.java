package kenshin.accounting;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import kenshin.billing.Invoice;
import kenshin.core.Rounding;
import kenshin.core.Yen;
import kenshin.ledger.Account;
import kenshin.ledger.Entry;
import kenshin.rating.ConsumptionTax;
import org.jspecify.annotations.Nullable;

/**
 * A ledger entry, with what the accountant must know beyond its columns.
 *
 * @param origin the entry that it undoes, however indirectly; otherwise itself
 * @param sign -1 if it takes its origin back, else 1
 * @param invoice its origin's, if that is an invoice
 * @param taxPercent 0 if it bears no tax
 */
record Posted(
        LocalDate day,
        Entry entry,
        Entry origin,
        int sign,
        @Nullable Invoice invoice,
        int taxPercent) {
    /** For tax that no whole rate gives, which only a damaged ledger has. */
    static final int UNKNOWN_RATE = -1;

    private static final int HIGHEST_RATE = 100;

    String retailerId() {
        return entry.party().retailerId();
    }

    /** What the member is charged, with tax; negative for a return. */
    static Yen gross(Entry entry) {
        return Yen.sum(
                        List.of(Account.SALES, Account.LEVY, Account.SUBSIDY, Account.OTHER_INCOME, Account.TAX),
                        entry::amount)
                .negate();
    }

    /**
     * The ledger keeps the tax of a charge and not its rate, and the table of rates can change later. So the rate is the one
     * that gives this tax; the table only chooses where the amount is so small that several do.
     */
    static int rateOf(Entry entry, int percentInTable) {
        Yen tax = entry.amount(Account.TAX).negate();
        if (tax.isZero()) {
            return 0;
        }
        Yen gross = gross(entry).toWholeYen(Rounding.CUT);
        return IntStream.rangeClosed(1, HIGHEST_RATE)
                .boxed()
                .filter(percent -> ConsumptionTax.includedIn(gross, percent).equals(tax))
                .min(Comparator.comparingInt(percent -> Math.abs(percent - percentInTable)))
                .orElse(UNKNOWN_RATE);
    }
}
