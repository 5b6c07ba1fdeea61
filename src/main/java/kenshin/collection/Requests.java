package kenshin.collection;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kenshin.core.UsagePeriod;
import kenshin.ledger.DebitSchedule;
import kenshin.ledger.DebitSchedule.Request;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The register of bank files, and of the dates that still need one. */
@Component
public final class Requests {
    private final Database database;

    private final DebitSchedule schedule;

    Requests(Database database, DebitSchedule schedule) {
        this.database = database;
        this.schedule = schedule;
    }

    /** The dates on which a retailer has something to collect and no request, earliest first. */
    public List<DebitDay> waiting(String retailerId) {
        List<DebitDay> days = new ArrayList<>();
        for (Optional<LocalDate> date = schedule.firstDateFrom(retailerId, UsagePeriod.EVER.start());
                date.isPresent();
                date = schedule.firstDateFrom(retailerId, date.get().plusDays(1))) {
            date.map(due -> new DebitDay(retailerId, due))
                    .filter(day -> find(day).isEmpty())
                    .ifPresent(days::add);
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

    /** Those of every file that was ever sealed. */
    @API(status = INTERNAL)
    public Set<String> fileNames() {
        return Set.copyOf(database.list("select name from debit_file", row -> row.text("name")));
    }

    Optional<Request> find(DebitDay day) {
        return schedule.request(day.retailerId(), day.date());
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

    boolean wasDeclaredNotSent(DebitFile file) {
        return database.number(
                        "select count(*) from debit_result where retailer = ? and debit_date = ? and part = ? and file_id is null",
                        file.day().retailerId(),
                        file.day().date(),
                        file.part())
                > 0;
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

    /** Only for a request whose files have never had a real name, or have just been entered as withdrawn. */
    void cancel(DebitDay day) {
        database.inTransaction(() -> {
            for (String table : List.of("debit_item", "debit_record", "debit_file")) {
                database.update(
                        "delete from " + table + " where retailer = ? and debit_date = ?",
                        day.retailerId(),
                        day.date());
            }
            schedule.reopen(day.retailerId(), day.date());
        });
    }
}
