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
    private static final String FILE =
            "f.retailer, f.debit_date, f.part, f.name, f.first_customer_no, f.last_customer_no,"
                    + " f.records, f.total_sen, f.sha256";

    /** A file that was declared not sent is here twice: under the name that it had, and under that in withdrawn/. */
    private static final String ALL = """
            select * from (
                select %1$s, 0 as edition,
                    case when r.file_id is not null then 'answered' when r.posted_on is not null then 'not_sent'
                        when q.status <> 'released' then 'unfinished' when %2$s then 'sent' else 'open' end as state,
                    r.posted_on, r.collected_records, r.collected_sen, r.failed_records, r.failed_sen
                from debit_file f
                join debit_request q on q.retailer = f.retailer and q.debit_date = f.debit_date
                left join debit_result r on r.retailer = f.retailer and r.debit_date = f.debit_date and r.part = f.part
                union all
                select %1$s, f.edition, 'withdrawn', (select min(v.posted_on) from result_revision v
                    where v.retailer = f.retailer and v.debit_date = f.debit_date and v.edition = f.edition and v.part = f.part), 0, 0, 0, 0
                from withdrawn_file f) f
            """.formatted(FILE, Dispatches.SENT);

    /** Only a file that is {@link #OPEN} may go to the bank. */
    public enum State implements Coded {
        UNFINISHED,
        /** Written, and not said to be sent. */
        OPEN,
        SENT,
        ANSWERED,
        NOT_SENT,
        WITHDRAWN
    }

    /**
     * The result is null until the bank's answer has been posted.
     *
     * @param edition 0, or which of its date's withdrawn files it is
     */
    public record Standing(
            DebitFile file,
            int edition,
            State state,
            @Nullable Result result) {}

    /** The totals of the bank's answer, as the latest result has them. */
    public record Result(LocalDate postedOn, long collected, Yen collectedTotal, long failed, Yen failedTotal) {}

    /** A debit that the bank could not collect. */
    public record Failure(
            long customerNo, String contractId, String holder, String maskedAccount, Yen amount, Message cause) {}

    public Optional<Standing> named(String name) {
        return standings("where name = ?", name).stream().findFirst();
    }

    /** All of a date's files, those that were withdrawn too. */
    public List<Standing> of(DebitDay day) {
        return standings("where retailer = ? and debit_date = ? order by edition, part", day.retailerId(), day.date());
    }

    /** Latest first, after the file of the given name. */
    public List<Standing> after(String name, int limit) {
        LocalDate date = named(name).map(last -> last.file().day().date()).orElse(UsagePeriod.EVER.readingDate());
        return standings(
                "where debit_date < ? or (debit_date = ? and name > ?) order by debit_date desc, name limit ?",
                date,
                date,
                name,
                limit);
    }

    public List<Failure> failures(Standing standing, long afterCustomerNo, int limit) {
        DebitFile file = standing.file();
        Edition edition = new Edition(file, standing.edition(), file.day().date());
        String first = edition.isWithdrawn() ? "0" : """
                (select x.result_code from debit_failure x
                    where x.retailer = r.retailer and x.debit_date = r.debit_date and x.customer_no = r.customer_no)""";
        return standing.result() == null || standing.result().failed() == 0
                ? List.of()
                : database.list(
                        "select * from (select r.*, coalesce(%s, %s, 0) as result_code from %s) d where result_code <> 0 order by customer_no limit ?"
                                .formatted(
                                        ResultCorrections.codeOf(edition, Integer.MAX_VALUE), first, edition.records()),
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

    private List<Standing> standings(String condition, Object... parameters) {
        return database.list(ALL + condition, BankFileHistory::standingOf, parameters).stream()
                .map(this::corrected)
                .toList();
    }

    private static Standing standingOf(Row row) {
        State state = row.code("state", State.class);
        LocalDate postedOn = row.dateOrNull("posted_on");
        Result result = postedOn == null || state == State.NOT_SENT
                ? null
                : new Result(
                        postedOn,
                        row.number("collected_records"),
                        row.yen("collected_sen"),
                        row.number("failed_records"),
                        row.yen("failed_sen"));
        return new Standing(DebitFile.of(row), row.integer("edition"), state, result);
    }

    private Standing corrected(Standing standing) {
        Result first = standing.result();
        if (first == null) {
            return standing;
        }
        Result latest = database.find(
                        """
                select sum(collected) as collected, sum(collected * amount_sen) as collected_sen,
                    sum(failed) as failed, sum(failed * amount_sen) as failed_sen
                from (select amount_sen,
                        case when result_code = 0 then 1 when old_code = 0 then -1 else 0 end as collected,
                        case when result_code > 0 then 1 else 0 end - case when old_code > 0 then 1 else 0 end as failed
                    from result_correction where edition = %d and %s) c""".formatted(standing.edition(), DebitFile.ITS_ROWS),
                        row -> new Result(
                                first.postedOn(),
                                first.collected() + row.number("collected"),
                                first.collectedTotal().plus(row.yen("collected_sen")),
                                first.failed() + row.number("failed"),
                                first.failedTotal().plus(row.yen("failed_sen"))),
                        standing.file().parameters())
                .orElseThrow();
        return new Standing(standing.file(), standing.edition(), standing.state(), latest);
    }
}
