package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import kenshin.core.BankCalendar;
import kenshin.core.Coded;
import kenshin.store.Database;
import kenshin.store.Partitions.Range;
import kenshin.store.Row;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** What is to be debited on each of a retailer's dates, and the requests that close those dates and freeze their items. */
@API(status = INTERNAL)
@Component
public record DebitSchedule(Database database) {
    private static final String ON_THE_DAY = " where retailer = ? and debit_date = ?";
    private static final String IN_RANGE = " from open_item" + ON_THE_DAY
            + " and contract_id between ? and ? order by retailer, debit_date, contract_id";

    /** How far a request has come. */
    public enum Status implements Coded {
        /** Its items are frozen, and its records are being stored. */
        BUILDING,
        /** Its files' hashes are stored. From here on it never changes. */
        SEALED,
        RELEASED
    }

    /** The tariff is kept so that the file's header can be written again exactly as it was. */
    public record Request(String retailerId, LocalDate date, int tariffId, long runId, Status status) {
        static Request of(Row row) {
            return new Request(
                    row.text("retailer"),
                    row.date("debit_date"),
                    row.integer("tariff_id"),
                    row.number("run_id"),
                    row.code("status", Status.class));
        }
    }

    public DueDates openDates(BankCalendar calendar, LocalDate today) {
        return new DueDates(database, calendar, today);
    }

    /** One step along the index, however many items there are. */
    public Optional<LocalDate> firstDateFrom(String retailerId, LocalDate date) {
        return database.find(
                "select debit_date from open_item where retailer = ? and debit_date >= ? order by retailer, debit_date limit 1",
                row -> row.date("debit_date"),
                retailerId,
                date);
    }

    public long countItems(String retailerId, LocalDate date) {
        return database.number("select count(*) from open_item" + ON_THE_DAY, retailerId, date);
    }

    /** The contract of the item that many places after a contract, or the upper bound if there are fewer. */
    public String keyAhead(String retailerId, LocalDate date, Range contracts, long items) {
        return database.find(
                        "select contract_id" + IN_RANGE + " limit 1 offset ?",
                        row -> row.text("contract_id"),
                        retailerId,
                        date,
                        firstOf(contracts),
                        contracts.upTo(),
                        Math.max(0, items - 1))
                .orElse(contracts.upTo());
    }

    /** In order of contract. */
    public void forEachItem(String retailerId, LocalDate date, Range contracts, Consumer<OpenItem> action) {
        database.forEach(
                "select *" + IN_RANGE,
                row -> action.accept(OpenItem.of(row)),
                retailerId,
                date,
                firstOf(contracts),
                contracts.upTo());
    }

    public Optional<Request> request(String retailerId, LocalDate date) {
        return database.find("select * from debit_request" + ON_THE_DAY, Request::of, retailerId, date);
    }

    public List<Request> unreleased() {
        return database.list(
                "select * from debit_request where status <> ? order by debit_date, retailer",
                Request::of,
                Status.RELEASED);
    }

    public void close(String retailerId, LocalDate date, int tariffId, Run run) {
        database.update(
                "insert into debit_request (retailer, debit_date, tariff_id, run_id, opened_on, status) values (?, ?, ?, ?, ?, ?)",
                retailerId,
                date,
                tariffId,
                run.id(),
                run.today(),
                Status.BUILDING);
    }

    public void advance(Request request, Status status) {
        database.update(
                "update debit_request set status = ?" + ON_THE_DAY, status, request.retailerId(), request.date());
    }

    public void reopen(String retailerId, LocalDate date) {
        database.update("delete from debit_request" + ON_THE_DAY, retailerId, date);
    }

    /** No contract id has a space. */
    private static String firstOf(Range contracts) {
        return contracts.after() + " ";
    }
}
