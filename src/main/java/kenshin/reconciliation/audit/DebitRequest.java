package kenshin.reconciliation.audit;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import kenshin.collection.DebitDay;
import kenshin.reconciliation.audit.RegisteredFile.BankTotals;
import kenshin.store.Database;
import kenshin.store.Row;
import org.jspecify.annotations.Nullable;

/**
 * A retailer's debit date as the database records it.
 *
 * @param runId the run that opened it
 */
record DebitRequest(DebitDay day, String status, int tariffId, long runId, List<RegisteredFile> parts) {
    /** There are a few for each retailer and month, however many contracts there are. */
    static Map<DebitDay, DebitRequest> all(Database database) {
        Map<DebitDay, DebitRequest> requests = new HashMap<>();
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
            DebitRequest request = requests.computeIfAbsent(
                    dayOf(row),
                    day -> new DebitRequest(
                            day,
                            row.text("status"),
                            row.integer("tariff_id"),
                            row.number("run_id"),
                            new ArrayList<>()));
            if (row.textOrNull("name") != null) {
                request.parts().add(RegisteredFile.of(row));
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

    Stream<BankTotals> results() {
        return parts.stream().map(RegisteredFile::result).filter(Objects::nonNull);
    }

    /** Null until the file with that customer is answered. */
    @Nullable
    BankTotals resultFor(long customerNo) {
        for (RegisteredFile part : parts) {
            if (part.firstCustomerNo() <= customerNo && customerNo <= part.lastCustomerNo()) {
                return part.result();
            }
        }
        return null;
    }

    /** As its first file is named. */
    String name() {
        return day.fileName(1);
    }

    /** How the ids of its receipts start; a contract id follows. */
    String receiptPrefix() {
        return "DD-" + day.date().format(DateTimeFormatter.BASIC_ISO_DATE) + "-" + day.retailerId() + "-";
    }
}
