package kenshin.collection;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import kenshin.store.Row;

/**
 * A bank file that a result may answer: the one that stands for its date, or one that was withdrawn.
 *
 * @param number 0 for the one that stands; a date's withdrawn files count from 1
 * @param frozenUntil before this day, none of its items can have been cut into parts
 */
record Edition(DebitFile file, int number, LocalDate frozenUntil) {
    /** The number that a record {@code r} has in its file. */
    static final String SENT_NO = "coalesce(r.sent_no, cast(r.customer_no as varchar))";

    static String sentNoOf(Row record) {
        return Objects.requireNonNullElseGet(record.textOrNull("sent_no"), () -> record.text("customer_no"));
    }

    static Edition standing(DebitFile file) {
        return new Edition(file, 0, file.day().date());
    }

    static Edition withdrawn(Row row) {
        DebitFile file = DebitFile.of(row);
        return new Edition(
                file, row.integer("edition"), Collections.min(List.of(file.day().date(), row.date("withdrawn_on"))));
    }

    boolean isWithdrawn() {
        return number > 0;
    }

    DebitDay day() {
        return file.day();
    }

    /** What follows {@code from} in a query of its records {@code r}; takes the file's parameters. */
    String records() {
        return (isWithdrawn() ? "withdrawn_record r where edition = " + number + " and " : "debit_record r where ")
                + DebitFile.ITS_ROWS;
    }
}
