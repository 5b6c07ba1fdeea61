package kenshin.collection;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import kenshin.ledger.DueDates;
import kenshin.ledger.ItemMoves.Rescheduling;
import kenshin.ledger.OpenItem;
import kenshin.tariff.Retailer;
import org.jspecify.annotations.Nullable;

/**
 * Where an item goes that the bank has not collected (Kansai terms, articles 18 and 19).
 *
 * @param retry the date for a first failure; null if the retailer does not retry
 */
record Retries(
        Retailer retailer, DueDates dueDates, @Nullable LocalDate retry) {
    static Retries after(LocalDate debitDate, Retailer retailer, DueDates dueDates) {
        return new Retries(
                retailer, dueDates, dueDates.retryAfter(retailer, debitDate).orElse(null));
    }

    /** We stopped it, or had given more time. The member has not failed, so keeps the retry. */
    OpenItem putOff(OpenItem item) {
        return item.returned(false).postponedTo(dueDates.nextFor(retailer, item));
    }

    OpenItem failed(OpenItem item) {
        OpenItem back = item.returned(true);
        return back.failures() == 1 && retry != null ? back.postponedTo(retry) : back.byTransfer();
    }

    /** An item that has already moved on, now that an earlier debit of it counts as a failure after all. */
    OpenItem withFailure(OpenItem item, boolean atBank) {
        OpenItem counted = withFailures(item, item.failures() + 1);
        return atBank || (counted.failures() == 1 && retry != null) ? counted : counted.byTransfer();
    }

    /** The same, now that an earlier failure does not count. If that alone had ended its direct debit, it goes back there. */
    OpenItem withoutFailure(OpenItem item, boolean atBank, LocalDate debitDate) {
        if (item.failures() == 0) {
            return item;
        }
        OpenItem excused = withFailures(item, item.failures() - 1);
        if (atBank || item.isDeferred() || (excused.failures() > 0 && (retry == null || item.debitDate() != null))) {
            return excused;
        }
        return excused.postponedTo(dueDates.regularAfter(
                retailer, Collections.max(List.of(debitDate, item.dueDate().minusDays(1)))));
    }

    /** What a credit had settled, open again as it was. Its debit date may have gone by. */
    Rescheduling asItWas(OpenItem item) {
        LocalDate debitDate = item.debitDate();
        return new Rescheduling(
                item,
                debitDate == null ? item : item.dueOn(item.dueDate(), dueDates.firstOpenFrom(retailer, debitDate)));
    }

    private static OpenItem withFailures(OpenItem item, int failures) {
        return new OpenItem(
                item.entryId(),
                item.party(),
                item.billingMonth(),
                item.amount(),
                item.dueDate(),
                item.debitDate(),
                item.attempts(),
                failures);
    }
}
