package kenshin.collection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kenshin.core.Coded;
import kenshin.core.UsagePeriod;
import kenshin.store.Database;
import kenshin.store.Row;
import kenshin.store.Run;
import org.springframework.stereotype.Component;

/** The register of debit dates that have been closed, and of their files. */
@Component
public final class Requests {
    private final Database database;

    /** How far a request has come. */
    enum Status implements Coded {
        /** Its items are frozen, and its records are being stored. */
        BUILDING,
        /** Its files' hashes are stored. From here on it never changes. */
        SEALED,
        RELEASED
    }

    /** The tariff is kept so that the file's header can be written again exactly as it was. */
    record Request(DebitDay day, int tariffId, long runId, Status status) {
        static Request of(Row row) {
            return new Request(
                    DebitDay.of(row), row.integer("tariff_id"), row.number("run_id"), row.code("status", Status.class));
        }
    }

    Requests(Database database) {
        this.database = database;
    }

    /** The dates on which a retailer has something to collect and no request, earliest first. */
    public List<DebitDay> waiting(String retailerId) {
        List<DebitDay> days = new ArrayList<>();
        for (Optional<DebitDay> day = nextWithItems(retailerId, UsagePeriod.EVER.start());
                day.isPresent();
                day = nextWithItems(retailerId, day.get().date())) {
            day.filter(candidate -> find(candidate).isEmpty()).ifPresent(days::add);
        }
        return days;
    }

    /** The files that the bank has not answered, earliest first. */
    public List<DebitFile> unanswered() {
        return database.list("""
                select f.* from debit_file f where not exists (select 1 from debit_result r
                    where r.retailer = f.retailer and r.debit_date = f.debit_date and r.part = f.part)
                order by f.debit_date, f.retailer, f.part""", DebitFile::of);
    }

    Optional<Request> find(DebitDay day) {
        return database.find(
                "select * from debit_request where retailer = ? and debit_date = ?",
                Request::of,
                day.retailerId(),
                day.date());
    }

    List<Request> unreleased() {
        return database.list(
                "select * from debit_request where status <> ? order by debit_date, retailer",
                Request::of,
                Status.RELEASED);
    }

    List<DebitFile> files(DebitDay day) {
        return database.list(
                "select * from debit_file where retailer = ? and debit_date = ? order by part",
                DebitFile::of,
                day.retailerId(),
                day.date());
    }

    boolean wasDeclaredNotSent(DebitDay day) {
        return database.number(
                        "select count(*) from debit_result where retailer = ? and debit_date = ? and file_id is null",
                        day.retailerId(),
                        day.date())
                > 0;
    }

    boolean hasItems(DebitDay day) {
        return nextWithItems(day.retailerId(), day.date().minusDays(1))
                .filter(day::equals)
                .isPresent();
    }

    void open(DebitDay day, int tariffId, Run run) {
        database.update(
                "insert into debit_request (retailer, debit_date, tariff_id, run_id, opened_on, status) values (?, ?, ?, ?, ?, ?)",
                day.retailerId(),
                day.date(),
                tariffId,
                run.id(),
                run.today(),
                Status.BUILDING);
    }

    void addFile(DebitFile file, String consignorCode) {
        database.update(
                """
                insert into debit_file (retailer, debit_date, part, name, consignor_code, first_customer_no,
                    last_customer_no, records, total_sen, sha256) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                file.day().retailerId(),
                file.day().date(),
                file.part(),
                file.name(),
                consignorCode,
                file.firstCustomerNo(),
                file.lastCustomerNo(),
                file.records(),
                file.total(),
                file.sha256());
    }

    void setStatus(DebitDay day, Status status) {
        database.update(
                "update debit_request set status = ? where retailer = ? and debit_date = ?",
                status,
                day.retailerId(),
                day.date());
    }

    /** Only for a request that is still being built: no file of it has ever had a real name. */
    void cancel(DebitDay day) {
        database.inTransaction(() -> {
            for (String table : List.of("debit_item", "debit_record", "debit_request")) {
                database.update(
                        "delete from " + table + " where retailer = ? and debit_date = ?",
                        day.retailerId(),
                        day.date());
            }
        });
    }

    /** One step along the index, however many items there are. */
    private Optional<DebitDay> nextWithItems(String retailerId, LocalDate after) {
        return database.find(
                "select retailer, debit_date from open_item where retailer = ? and debit_date >= ? order by retailer, debit_date limit 1",
                DebitDay::of,
                retailerId,
                after.plusDays(1));
    }
}
