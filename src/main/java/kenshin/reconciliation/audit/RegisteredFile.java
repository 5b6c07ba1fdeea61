package kenshin.reconciliation.audit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import kenshin.collection.DebitDay;
import kenshin.store.Row;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One bank file as the database records it. */
@API(status = INTERNAL)
public record RegisteredFile(
        int number,
        String name,
        String consignorCode,
        long firstCustomerNo,
        long lastCustomerNo,
        long records,
        long totalSen,
        String sha256,
        @Nullable BankTotals result) {
    /**
     * The bank's totals for a file. It was never sent if an operator has said so.
     *
     * @param importedOn when its file was imported as a bank's result; null if it was not
     */
    public record BankTotals(
            boolean sent,
            LocalDate postedOn,
            @Nullable LocalDate importedOn,
            long collectedRecords,
            long collectedSen,
            long failedRecords,
            long failedSen,
            long codeSum) {}

    /** A file, and what it holds on disk. */
    public record ReadBack(DebitDay day, RegisteredFile part, long records, long sen) {}

    static RegisteredFile of(Row row) {
        LocalDate postedOn = row.dateOrNull("posted_on");
        return new RegisteredFile(
                row.integer("part"),
                row.text("name"),
                row.text("consignor_code"),
                row.number("first_customer_no"),
                row.number("last_customer_no"),
                row.number("records"),
                row.number("total_sen"),
                row.text("sha256"),
                postedOn == null
                        ? null
                        : new BankTotals(
                                row.numberOrNull("file_id") != null,
                                postedOn,
                                row.dateOrNull("imported_on"),
                                row.number("collected_records"),
                                row.number("collected_sen"),
                                row.number("failed_records"),
                                row.number("failed_sen"),
                                row.number("code_sum")));
    }

    /** A code for the report. */
    public String status() {
        if (result == null) {
            return "awaiting_result";
        }
        return result.sent() ? "answered" : "not_sent";
    }
}
