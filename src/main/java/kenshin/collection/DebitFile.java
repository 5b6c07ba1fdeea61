package kenshin.collection;

import kenshin.core.Yen;
import kenshin.store.Row;

/** One bank file as the database knows it. Its records are the day's, between two customer numbers. */
public record DebitFile(
        DebitDay day,
        int part,
        String name,
        long firstCustomerNo,
        long lastCustomerNo,
        int records,
        Yen total,
        String sha256) {

    /** Selects the file's rows from a table with those three columns; takes {@link #parameters}. */
    static final String ITS_ROWS = "retailer = ? and debit_date = ? and customer_no between ? and ?";

    public static DebitFile of(Row row) {
        return new DebitFile(
                DebitDay.of(row),
                row.integer("part"),
                row.text("name"),
                row.number("first_customer_no"),
                row.number("last_customer_no"),
                row.integer("records"),
                row.yen("total_sen"),
                row.text("sha256"));
    }

    Object[] parameters() {
        return new Object[] {day.retailerId(), day.date(), firstCustomerNo, lastCustomerNo};
    }

    DebitFile hashed(String hash) {
        return new DebitFile(day, part, name, firstCustomerNo, lastCustomerNo, records, total, hash);
    }
}
