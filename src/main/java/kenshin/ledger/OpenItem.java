package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import kenshin.core.Yen;
import kenshin.store.Row;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a member still owes of one ledger entry (未収).
 *
 * @param debitDate when the bank is to be, or has been, asked for it; null if it is payable by transfer
 * @param attempts how many bank files it has come back from
 * @param failures how many of those the bank could not collect
 */
public record OpenItem(
        String entryId,
        Party party,
        @Nullable YearMonth billingMonth,
        Yen amount,
        LocalDate dueDate,
        @Nullable LocalDate debitDate,
        int attempts,
        int failures) {

    public static OpenItem of(Row row) {
        return new OpenItem(
                row.text("entry_id"),
                Party.of(row),
                row.monthOrNull("billing_month"),
                row.yen("amount_sen"),
                row.date("due_date"),
                row.dateOrNull("debit_date"),
                row.integer("attempts"),
                row.integer("failures"));
    }

    /** The delay is the retailer's, so the member gets the time too, unless a debit has already failed. */
    public OpenItem postponedTo(LocalDate date) {
        return new OpenItem(
                entryId, party, billingMonth, amount, failures == 0 ? date : dueDate, date, attempts, failures);
    }

    /** With these dates; without a debit date it is payable by transfer. */
    @API(status = INTERNAL)
    public OpenItem dueOn(LocalDate due, @Nullable LocalDate debited) {
        return new OpenItem(entryId, party, billingMonth, amount, due, debited, attempts, failures);
    }

    /** Whether it was deferred while it was in a bank file, and so is not yet due on that file's date. */
    @API(status = INTERNAL)
    public boolean isDeferred() {
        return debitDate != null && dueDate.isAfter(debitDate);
    }

    /** Null while its first debit is still to come or its result is awaited: most likely it will be paid. */
    @API(status = INTERNAL)
    public @Nullable LocalDate overdueAfter() {
        return debitDate != null && failures == 0 ? null : dueDate;
    }

    public OpenItem byTransfer() {
        return new OpenItem(entryId, party, billingMonth, amount, dueDate, null, attempts, failures);
    }

    /** Back from a bank file without having been collected. */
    public OpenItem returned(boolean failed) {
        return new OpenItem(
                entryId, party, billingMonth, amount, dueDate, debitDate, attempts + 1, failures + (failed ? 1 : 0));
    }
}
