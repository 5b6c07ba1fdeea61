package kenshin.collection;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import kenshin.ledger.DebitSchedule.Request;
import kenshin.store.Row;

/** One retailer's debit date (振替日). */
public record DebitDay(String retailerId, LocalDate date) {
    static DebitDay of(Request request) {
        return new DebitDay(request.retailerId(), request.date());
    }

    static DebitDay of(Row row) {
        return new DebitDay(row.text("retailer"), row.date("debit_date"));
    }

    /** {@code RETAILER-YYYYMMDD.txt}, with {@code -2} and so on for the parts after the first. */
    public String fileName(int part) {
        return retailerId + "-" + compactDate() + (part == 1 ? "" : "-" + part) + ".txt";
    }

    /** What the ledger entries that follow from one contract's record are named after. */
    String cause(String contractId) {
        return compactDate() + "-" + retailerId + "-" + contractId;
    }

    /** The same for a receipt that a revision of the result brought, which closes no items by itself. */
    String lateCause(int revision, String contractId) {
        return "L" + revision + "-" + cause(contractId);
    }

    private String compactDate() {
        return date.format(DateTimeFormatter.BASIC_ISO_DATE);
    }
}
