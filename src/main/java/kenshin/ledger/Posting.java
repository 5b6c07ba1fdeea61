package kenshin.ledger;

import java.time.LocalDate;

/** An entry to be posted, and how it is to be paid if it leaves the member owing. */
public record Posting(Entry entry, LocalDate dueDate, boolean byDebit) {
    /** For a charge that names no due date. The terms are silent; this is our choice. */
    public static final int DAYS_TO_PAY = 30;

    public static Posting byTransfer(Entry entry, LocalDate dueDate) {
        return new Posting(entry, dueDate, false);
    }
}
