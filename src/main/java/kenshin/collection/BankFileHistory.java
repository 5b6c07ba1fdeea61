package kenshin.collection;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import kenshin.core.Coded;
import kenshin.core.Message;
import kenshin.core.UsagePeriod;
import kenshin.core.Yen;
import kenshin.formats.zengin.ResultCode;
import kenshin.intake.Contracts;
import kenshin.store.Database;
import kenshin.store.Row;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Every bank file that was written, and what has become of it. */
@API(status = INTERNAL)
@Component
public record BankFileHistory(Database database) {
    private static final String ALL = """
            select f.*, q.status, r.file_id, r.posted_on, r.collected_records, r.collected_sen, r.failed_records, r.failed_sen
            from debit_file f join debit_request q on q.retailer = f.retailer and q.debit_date = f.debit_date
            left join debit_result r on r.retailer = f.retailer and r.debit_date = f.debit_date and r.part = f.part
            """;

    /** Only a file that is {@link #OPEN} may go to the bank. */
    public enum State implements Coded {
        UNFINISHED,
        OPEN,
        ANSWERED,
        NOT_SENT
    }

    /** The result is null until the bank's answer has been posted. */
    public record Standing(
            DebitFile file, State state, @Nullable Result result) {}

    /** The totals of the bank's answer. */
    public record Result(LocalDate postedOn, long collected, Yen collectedTotal, long failed, Yen failedTotal) {}

    /** A debit that the bank could not collect. */
    public record Failure(
            long customerNo, String contractId, String holder, String maskedAccount, Yen amount, Message cause) {}

    public Optional<Standing> named(String name) {
        return database.find(ALL + "where f.name = ?", BankFileHistory::standingOf, name);
    }

    /** Latest first, after the file of the given name. */
    public List<Standing> after(String name, int limit) {
        LocalDate date = named(name).map(last -> last.file().day().date()).orElse(UsagePeriod.EVER.readingDate());
        return database.list(
                ALL
                        + "where f.debit_date < ? or (f.debit_date = ? and f.name > ?) order by f.debit_date desc, f.name limit ?",
                BankFileHistory::standingOf,
                date,
                date,
                name,
                limit);
    }

    public List<Failure> failures(DebitFile file, long afterCustomerNo, int limit) {
        return database.list(
                """
                        select d.*, x.result_code from (select * from debit_failure where retailer = ? and debit_date = ?
                            and customer_no between ? and ? order by retailer, debit_date, customer_no limit ?) x
                        left join debit_record d on d.retailer = x.retailer and d.debit_date = x.debit_date
                            and d.customer_no = x.customer_no order by x.customer_no""",
                row -> new Failure(
                        row.number("customer_no"),
                        row.text("contract_id"),
                        row.text("account_holder"),
                        Contracts.accountOf(row).masked(),
                        row.yen("amount_sen"),
                        ResultCode.ofDigit(row.integer("result_code")).description()),
                file.day().retailerId(),
                file.day().date(),
                Math.max(file.firstCustomerNo(), afterCustomerNo + 1),
                file.lastCustomerNo(),
                limit);
    }

    private static Standing standingOf(Row row) {
        DebitFile file = DebitFile.of(row);
        LocalDate postedOn = row.dateOrNull("posted_on");
        if (postedOn == null) {
            return new Standing(file, row.text("status").equals("released") ? State.OPEN : State.UNFINISHED, null);
        }
        if (row.numberOrNull("file_id") == null) {
            return new Standing(file, State.NOT_SENT, null);
        }
        return new Standing(
                file,
                State.ANSWERED,
                new Result(
                        postedOn,
                        row.number("collected_records"),
                        row.yen("collected_sen"),
                        row.number("failed_records"),
                        row.yen("failed_sen")));
    }
}
