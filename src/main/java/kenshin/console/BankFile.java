package kenshin.console;

import java.time.LocalDate;
import java.util.Optional;
import kenshin.collection.DebitFile;
import kenshin.core.Coded;
import kenshin.core.Message;
import kenshin.core.UsagePeriod;
import kenshin.core.Yen;
import kenshin.formats.zengin.ResultCode;
import kenshin.intake.Contracts;
import kenshin.store.Database;
import kenshin.store.Row;
import org.jspecify.annotations.Nullable;

/**
 * A bank file, and what has become of it.
 *
 * @param result null until the bank's answer has been posted
 */
record BankFile(DebitFile file, State state, @Nullable Result result) {
    private static final String ALL = """
            select f.*, q.status, r.file_id, r.posted_on, r.collected_records, r.collected_sen, r.failed_records, r.failed_sen
            from debit_file f join debit_request q on q.retailer = f.retailer and q.debit_date = f.debit_date
            left join debit_result r on r.retailer = f.retailer and r.debit_date = f.debit_date and r.part = f.part
            """;

    /** Only a file that is {@link #OPEN} may go to the bank. */
    enum State implements Coded {
        UNFINISHED,
        OPEN,
        ANSWERED,
        NOT_SENT
    }

    record Result(LocalDate postedOn, long collected, Yen collectedTotal, long failed, Yen failedTotal) {}

    /** A debit that the bank could not collect. */
    record Failure(
            long customerNo, String contractId, String holder, String maskedAccount, Yen amount, Message cause) {}

    static Optional<BankFile> named(Database database, String name) {
        return database.find(ALL + "where f.name = ?", BankFile::of, name);
    }

    /** Latest first, after the file of the given name. */
    static Page<BankFile> page(Database database, String after) {
        LocalDate date =
                named(database, after).map(last -> last.file().day().date()).orElse(UsagePeriod.EVER.readingDate());
        return Page.of(
                database.list(
                        ALL
                                + "where f.debit_date < ? or (f.debit_date = ? and f.name > ?) order by f.debit_date desc, f.name limit ?",
                        BankFile::of,
                        date,
                        date,
                        after,
                        Page.FETCH),
                each -> each.file().name());
    }

    Page<Failure> failures(Database database, long afterCustomerNo) {
        return Page.of(
                database.list(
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
                        Page.FETCH),
                Failure::customerNo);
    }

    private static BankFile of(Row row) {
        DebitFile file = DebitFile.of(row);
        LocalDate postedOn = row.dateOrNull("posted_on");
        if (postedOn == null) {
            return new BankFile(file, row.text("status").equals("released") ? State.OPEN : State.UNFINISHED, null);
        }
        if (row.numberOrNull("file_id") == null) {
            return new BankFile(file, State.NOT_SENT, null);
        }
        return new BankFile(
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
