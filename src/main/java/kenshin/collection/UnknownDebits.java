package kenshin.collection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import kenshin.collection.Answers.DebitOutcome;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.formats.zengin.ResultCode;
import kenshin.ledger.Party;
import kenshin.store.Change;
import kenshin.store.Database;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Settles on an operator's word a debit that an agency has called not yet known, and never answered in a file. */
@API(status = API.Status.INTERNAL)
@Component
public record UnknownDebits(Database database, Requests requests, Results results) {
    private static final String LEFT_UNKNOWN = """
        select r.retailer, r.contract_id, r.customer_no, r.amount_sen, l.posted_on,
            (select f.result_code from debit_failure f where f.retailer = r.retailer and f.debit_date = r.debit_date and f.customer_no = r.customer_no) as code
        from debit_record r join late_answer l on l.retailer = r.retailer and l.debit_date = r.debit_date and l.customer_no = r.customer_no
        where r.contract_id = ? and r.debit_date = ? order by r.retailer""";

    /** Gives no change if it has been settled so already. */
    public List<Change> plan(Run run, LocalDate date, String contractId, ResultCode result) {
        List<DebitOutcome> debits = database.list(
                LEFT_UNKNOWN,
                row -> new DebitOutcome(
                        Party.of(row),
                        row.number("customer_no"),
                        row.yen("amount_sen"),
                        row.dateOrNull("posted_on") == null ? null : ResultCode.ofDigit((int) row.number("code"))),
                contractId,
                date);
        if (debits.isEmpty()) {
            throw new RefusedException("unknown.no_such_debit", contractId, date);
        }
        List<Change> changes = new ArrayList<>();
        for (DebitOutcome debit : debits) {
            ResultCode posted = debit.result();
            if (posted == null) {
                changes.add(settling(
                        run,
                        date,
                        new DebitOutcome(debit.party(), debit.customerNo(), debit.amount(), result),
                        result));
            } else if (posted != result) {
                throw new RefusedException(
                        "unknown.settled_otherwise",
                        contractId,
                        date,
                        posted.description().in(run.language()));
            }
        }
        return changes;
    }

    private Change settling(Run run, LocalDate date, DebitOutcome debit, ResultCode result) {
        DebitFile file = requests.files(new DebitDay(debit.party().retailerId(), date)).stream()
                .filter(part ->
                        part.firstCustomerNo() <= debit.customerNo() && debit.customerNo() <= part.lastCustomerNo())
                .findFirst()
                .orElseThrow();
        String contractId = debit.party().contractId();
        return new Change(
                "settle-debit",
                contractId + " " + file.name() + " " + debit.amount() + " " + result.code(),
                Message.of(
                        "unknown.settled",
                        contractId,
                        date,
                        debit.amount(),
                        result.description().in(run.language())),
                () -> results.settle(run, file, debit));
    }
}
