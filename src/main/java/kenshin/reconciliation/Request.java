package kenshin.reconciliation;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import kenshin.collection.DebitDay;
import kenshin.store.Database;
import kenshin.store.Row;
import org.jspecify.annotations.Nullable;

/**
 * A retailer's debit date as the database records it.
 *
 * @param runId the run that opened it
 */
record Request(DebitDay day, String status, int tariffId, long runId, List<Part> parts) {
    /**
     * The bank's totals for a file. It was never sent if an operator has said so.
     *
     * @param importedOn when its file was imported as a bank's result; null if it was not
     */
    record Result(
            boolean sent,
            LocalDate postedOn,
            @Nullable LocalDate importedOn,
            long collectedRecords,
            long collectedSen,
            long failedRecords,
            long failedSen,
            long codeSum) {}

    /** One file. */
    record Part(
            int number,
            String name,
            String consignorCode,
            long firstCustomerNo,
            long lastCustomerNo,
            long records,
            long totalSen,
            String sha256,
            @Nullable Result result) {
        private static Part of(Row row) {
            LocalDate postedOn = row.dateOrNull("posted_on");
            return new Part(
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
                            : new Result(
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
        String status() {
            if (result == null) {
                return "awaiting_result";
            }
            return result.sent() ? "answered" : "not_sent";
        }
    }

    /** There are a few for each retailer and month, however many contracts there are. */
    static Map<DebitDay, Request> all(Database database) {
        Map<DebitDay, Request> requests = new HashMap<>();
        database.forEach("""
                select q.retailer, q.debit_date, q.status, q.tariff_id, q.run_id, f.part, f.name, f.consignor_code,
                    f.first_customer_no, f.last_customer_no, f.records, f.total_sen, i.imported_on,
                    f.sha256, r.file_id, r.posted_on, r.collected_records, r.collected_sen, r.failed_records, r.failed_sen,
                    r.code_sum
                from debit_request q
                left join debit_file f on f.retailer = q.retailer and f.debit_date = q.debit_date
                left join debit_result r on r.retailer = f.retailer and r.debit_date = f.debit_date and r.part = f.part
                left join input_file i on i.file_id = r.file_id and i.kind = 'bank_result'
                order by f.part""", row -> {
            Request request = requests.computeIfAbsent(
                    dayOf(row),
                    day -> new Request(
                            day,
                            row.text("status"),
                            row.integer("tariff_id"),
                            row.number("run_id"),
                            new ArrayList<>()));
            if (row.textOrNull("name") != null) {
                request.parts().add(Part.of(row));
            }
        });
        return requests;
    }

    static DebitDay dayOf(Row row) {
        return new DebitDay(row.text("retailer"), row.date("debit_date"));
    }

    /** False while its files are not finished, so that the bank cannot have them. */
    boolean released() {
        return status.equals("released");
    }

    Stream<Result> results() {
        return parts.stream().map(Part::result).filter(Objects::nonNull);
    }

    /** Null until the file with that customer is answered. */
    @Nullable
    Result resultFor(long customerNo) {
        for (Part part : parts) {
            if (part.firstCustomerNo() <= customerNo && customerNo <= part.lastCustomerNo()) {
                return part.result();
            }
        }
        return null;
    }

    /** As its first file is named. */
    String name() {
        return day.retailerId() + "-" + compactDate() + ".txt";
    }

    /** How the ids of its receipts start; a contract id follows. */
    String receiptPrefix() {
        return "DD-" + compactDate() + "-" + day.retailerId() + "-";
    }

    private String compactDate() {
        return day.date().format(DateTimeFormatter.BASIC_ISO_DATE);
    }
}
