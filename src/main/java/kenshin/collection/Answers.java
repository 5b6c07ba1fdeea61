package kenshin.collection;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import kenshin.core.Yen;
import kenshin.formats.zengin.ResultCode;
import kenshin.ledger.Party;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.Row;
import kenshin.store.Run;
import kenshin.store.Table;
import kenshin.store.Values;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The register of what banks have answered: each file's totals, its failures, and the debits that are still unknown. */
@Component
record Answers(Database database) {
    private static final Table FAILURES = new Table("debit_failure", "retailer, debit_date, customer_no, result_code");
    private static final Table LATE = new Table("late_answer", "retailer, debit_date, customer_no");

    /** True of a debit {@code r} that a result has left unknown, and none has settled. */
    private static final String STILL_UNKNOWN = """
            exists (select 1 from late_answer l where l.retailer = r.retailer and l.debit_date = r.debit_date
                and l.customer_no = r.customer_no and l.posted_on is null)""";

    /** A file's debits, with the code that is posted and the one that the rows give; takes the code of unlisted ones. */
    private static final String DEBITS = """
            select r.retailer, r.contract_id, r.customer_no, r.amount_sen,
                coalesce((select a.result_code from result_row a where a.customer_no = r.customer_no), %d) as code,
                case when %s then %d else coalesce((select f.result_code from debit_failure f where f.retailer = r.retailer
                    and f.debit_date = r.debit_date and f.customer_no = r.customer_no), 0) end as posted
            from debit_record r where %s""";

    /** How a result stands to what is posted for a request. Of several requests that it fits, the first here is taken. */
    enum Novelty {
        /** It says nothing new. */
        POSTED,
        /** It settles debits that were not yet known, and agrees on the others. */
        SETTLING,
        FIRST,
        /** It contradicts the posted result, or the file was declared not sent. */
        DIFFERENT
    }

    /** What became of one debit; the result is null while it is not known. */
    record DebitOutcome(
            Party party,
            long customerNo,
            Yen amount,
            @Nullable ResultCode result) {
        private static DebitOutcome of(Row row) {
            int code = row.integer("code");
            return new DebitOutcome(
                    Party.of(row),
                    row.number("customer_no"),
                    row.yen("amount_sen"),
                    code == ResultRows.UNKNOWN ? null : ResultCode.ofDigit(code));
        }

        boolean isCollected() {
            return result == ResultCode.COLLECTED;
        }

        boolean isReturned() {
            return result != null && !isCollected();
        }
    }

    Novelty standingOfRows(DebitFile file, boolean whole) {
        Optional<Boolean> fromBank = database.find(
                "select file_id from debit_result where retailer = ? and debit_date = ? and part = ?",
                row -> row.numberOrNull("file_id") != null,
                file.day().retailerId(),
                file.day().date(),
                file.part());
        if (fromBank.isEmpty()) {
            return Novelty.FIRST;
        }
        List<Integer> overturned = database.list(
                "select distinct posted from (" + debits(whole) + ") d where code not in (posted, " + ResultRows.UNKNOWN
                        + ")",
                row -> row.integer("posted"),
                file.parameters());
        if (!fromBank.get() || overturned.stream().anyMatch(code -> code != ResultRows.UNKNOWN)) {
            return Novelty.DIFFERENT;
        }
        return overturned.isEmpty() ? Novelty.POSTED : Novelty.SETTLING;
    }

    boolean listsOneAnsweredLate(DebitFile file) {
        return database.number(
                        "select count(*) from late_answer l where " + DebitFile.ITS_ROWS
                                + " and exists (select 1 from result_row a where a.customer_no = l.customer_no)",
                        file.parameters())
                > 0;
    }

    /** Every debit of the file with the rows' answer, or of a later result only those that it settles. */
    void forEachPage(DebitFile file, boolean whole, boolean later, Consumer<List<DebitOutcome>> action) {
        Groups<DebitOutcome> pages = new Groups<>(DebitOutcome::party, Batch.chunkSize(), action);
        database.forEach(
                debits(whole) + (later ? " and " + STILL_UNKNOWN : ""),
                row -> Optional.of(DebitOutcome.of(row))
                        .filter(answer -> !later || answer.result() != null)
                        .ifPresent(pages::add),
                file.parameters());
        pages.finish();
    }

    /** Marks a file as answered, with totals of zero. Without an input file, it was declared never sent. */
    void open(DebitFile file, @Nullable Integer fileId, LocalDate today) {
        database.update("""
                insert into debit_result (retailer, debit_date, part, file_id, posted_on, collected_records, collected_sen,
                    failed_records, failed_sen) values (?, ?, ?, ?, ?, 0, 0, 0, 0)""", file.day().retailerId(), file.day().date(), file.part(), fileId, today);
    }

    void add(DebitFile file, List<DebitOutcome> answers) {
        DebitDay day = file.day();
        List<DebitOutcome> collected =
                answers.stream().filter(DebitOutcome::isCollected).toList();
        List<DebitOutcome> returned =
                answers.stream().filter(DebitOutcome::isReturned).toList();
        database.insert(
                FAILURES,
                returned,
                answer -> Values.of(
                        day.retailerId(),
                        day.date(),
                        answer.customerNo(),
                        Objects.requireNonNull(answer.result()).digit()));
        database.insert(
                LATE,
                answers.stream().filter(answer -> answer.result() == null).toList(),
                answer -> Values.of(day.retailerId(), day.date(), answer.customerNo()));
        database.update(
                """
                update debit_result set collected_records = collected_records + ?, collected_sen = collected_sen + ?,
                    failed_records = failed_records + ?, failed_sen = failed_sen + ?, code_sum = code_sum + ?
                where retailer = ? and debit_date = ? and part = ?""",
                collected.size(),
                totalOf(collected),
                returned.size(),
                totalOf(returned),
                returned.stream()
                        .mapToLong(answer -> answer.customerNo()
                                * Objects.requireNonNull(answer.result()).digit())
                        .sum(),
                day.retailerId(),
                day.date(),
                file.part());
    }

    void markSettled(DebitDay day, List<DebitOutcome> answers, LocalDate today) {
        database.updateEach(
                "update late_answer set posted_on = ? where retailer = ? and debit_date = ? and customer_no = ?",
                answers,
                answer -> Values.of(today, day.retailerId(), day.date(), answer.customerNo()));
    }

    /** Warns of each date that still has debits of which the bank has said that it does not know yet. */
    void warnOfUnknown(Run run) {
        database.forEach(
                """
                select l.retailer, l.debit_date, count(*) as debits, min(c.contract_id) as contract_id from late_answer l
                left join contract c on c.customer_no = l.customer_no where l.posted_on is null
                group by l.retailer, l.debit_date order by l.debit_date, l.retailer""",
                row -> run.warn(
                        "collection.still_unknown",
                        row.text("retailer"),
                        row.date("debit_date"),
                        row.number("debits"),
                        row.text("contract_id")));
    }

    private static String debits(boolean whole) {
        int unlisted = whole ? ResultCode.COLLECTED.digit() : ResultRows.UNKNOWN;
        return DEBITS.formatted(unlisted, STILL_UNKNOWN, ResultRows.UNKNOWN, DebitFile.ITS_ROWS);
    }

    private static Yen totalOf(List<DebitOutcome> answers) {
        return Yen.sum(answers, DebitOutcome::amount);
    }
}
