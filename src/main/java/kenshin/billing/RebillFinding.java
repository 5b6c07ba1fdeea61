package kenshin.billing;

import java.util.List;
import kenshin.billing.Reviews.InvoiceUnderReview;
import kenshin.core.Yen;
import kenshin.intake.StoredReading;
import kenshin.store.Notice;

/** What pricing an issued invoice again shows. */
sealed interface RebillFinding {
    InvoiceUnderReview reviewed();

    /** What the operator is to be told of it. */
    List<Notice> notices();

    record Same(InvoiceUnderReview reviewed, List<Notice> notices) implements RebillFinding {}

    /**
     * The invoice is to be replaced.
     *
     * @param merged whether the replacement is another invoice's first of all, and takes in this one's days too
     * @param outdated waiting rows of its days, which came before the one that is now billed
     */
    record Changed(
            InvoiceUnderReview reviewed,
            Invoice replacement,
            boolean merged,
            List<StoredReading> outdated,
            List<Notice> notices)
            implements RebillFinding {
        Yen difference() {
            return (merged ? Yen.ZERO : replacement.bill().total())
                    .minus(reviewed.invoice().bill().total());
        }
    }

    /** The invoice stands, because today's data gives no bill at all, or the operator must decide something first. */
    record Blocked(InvoiceUnderReview reviewed, List<Notice> notices) implements RebillFinding {}
}
