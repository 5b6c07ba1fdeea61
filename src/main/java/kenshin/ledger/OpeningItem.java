package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.Objects;
import kenshin.core.Yen;
import kenshin.formats.csv.OpeningItemRow;
import kenshin.store.Row;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An old system's bill or credit as it was taken over. What has become of it since is in the ledger.
 *
 * @param retry whether a debit of it had failed already, so that it has one attempt left
 */
@API(status = INTERNAL)
public record OpeningItem(
        String entryId,
        String reference,
        Party party,
        YearMonth month,
        Yen amount,
        LocalDate dueDate,
        @Nullable LocalDate debitDate,
        boolean retry,
        int fileId,
        boolean reversed) {
    private static final String PREFIX = "OPN";

    /** A reference that is corrected after its reversal is posted as {@code OPN2-…}, and so on. */
    static OpeningItem of(OpeningItemRow row, String reference, int version, Party party, boolean retry, int fileId) {
        String id = version == 1 ? EntryKind.OPENING.idFor(reference) : PREFIX + version + "-" + reference;
        return new OpeningItem(
                id, reference, party, row.month(), row.amount(), row.dueDate(), row.debitDate(), retry, fileId, false);
    }

    static OpeningItem of(Row row) {
        return new OpeningItem(
                row.text("entry_id"),
                row.text("reference"),
                Party.of(row),
                row.month("billing_month"),
                row.yen("amount_sen"),
                row.date("due_date"),
                row.dateOrNull("debit_date"),
                row.flag("retry"),
                row.integer("file_id"),
                row.flag("reversed"));
    }

    /** Whether an entry or a part of one is the old system's. */
    static boolean isOne(String itemId) {
        return itemId.startsWith(PREFIX);
    }

    /** Whether that is the id of any entry under the reference. */
    public static boolean hasReference(String entryId, String reference) {
        return isOne(entryId) && entryId.substring(entryId.indexOf('-') + 1).equals(reference);
    }

    public String contractId() {
        return party.contractId();
    }

    public boolean isStandingBill() {
        return !reversed && amount.isPositive();
    }

    /** Whether a row says nothing else. */
    boolean isGivenBy(OpeningItemRow row) {
        return isTheSameDebtAs(row)
                && Objects.equals(debitDate, row.debitDate())
                && (row.retry() == null || row.retry() == retry);
    }

    boolean isTheSameDebtAs(OpeningItemRow row) {
        return contractId().equals(row.contractId())
                && month.equals(row.month())
                && amount.equals(row.amount())
                && dueDate.equals(row.dueDate());
    }

    /** Its day is not known, so a past day's balance counts it from the start of its month. */
    Posting posting() {
        return Posting.byTransfer(
                new Entry(
                        entryId,
                        EntryKind.OPENING,
                        party,
                        month,
                        month.atDay(1),
                        "",
                        Map.of(Account.RECEIVABLE, amount, Account.OPENING, amount.negate())),
                dueDate);
    }

    OpenItem asOpenItem() {
        return new OpenItem(entryId, party, month, amount, dueDate, debitDate, 0, retry ? 1 : 0);
    }
}
