package kenshin.collection;

import java.time.LocalDate;
import java.util.ArrayList;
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
record Answers(Database database, ResultCorrections corrections) {
    private static final Table FAILURES = new Table("debit_failure", "retailer, debit_date, customer_no, result_code");
    private static final Table LATE = new Table("late_answer", "retailer, debit_date, customer_no");

    /** True of a debit {@code r} that a result has left unknown, and none has settled. */
    private static final String STILL_UNKNOWN = """
            exists (select 1 from late_answer l where l.retailer = r.retailer and l.debit_date = r.debit_date
                and l.customer_no = r.customer_no and l.posted_on is null)""";

    /** The code that the first result, or a later one that settled it, gave a debit {@code r}. */
    static final String FIRST_CODE = """
            case when %s then %d else coalesce((select f.result_code from debit_failure f where f.retailer = r.retailer
                and f.debit_date = r.debit_date and f.customer_no = r.customer_no), 0) end""".formatted(STILL_UNKNOWN, ResultRows.UNKNOWN);

    /** How a result stands to what is posted for a request. Of several requests that it fits, the first here is taken. */
    enum Novelty {
        /** It says nothing new. */
        POSTED,
        /** It settles debits that were not yet known, and agrees on the others. */
        SETTLING,
        /** It is a result that another has since replaced. */
        REPLACED,
        FIRST,
        /** It contradicts the posted result. */
        DIFFERENT,
        /** It says something new of a file that should never have reached the bank. */
        OF_A_WITHDRAWN_FILE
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

    Novelty standingOfRows(Edition edition, boolean whole) {
        DebitFile file = edition.file();
        if (!edition.isWithdrawn()
                && database.number(
                                "select count(*) from debit_result where retailer = ? and debit_date = ? and part = ?",
                                file.day().retailerId(),
                                file.day().date(),
                                file.part())
                        == 0) {
            return Novelty.FIRST;
        }
        List<Integer> revisions = new ArrayList<>(List.of(0));
        revisions.addAll(corrections.revisionsOf(edition));
        List<Integer> overturned = overturned(edition, whole, revisions.remove(revisions.size() - 1));
        if (overturned.isEmpty()) {
            return Novelty.POSTED;
        }
        if (!edition.isWithdrawn() && overturned.equals(List.of(ResultRows.UNKNOWN))) {
            return Novelty.SETTLING;
        }
        if (revisions.stream()
                .anyMatch(earlier -> overturned(edition, whole, earlier).isEmpty())) {
            return Novelty.REPLACED;
        }
        return edition.isWithdrawn() ? Novelty.OF_A_WITHDRAWN_FILE : Novelty.DIFFERENT;
    }

    /** The debits that the rows give another result. What a file that stands has left unknown is for an import to settle. */
    void forEachCorrection(ResultMatcher.MatchedRequest match, Consumer<List<CorrectedDebit>> action) {
        Edition edition = match.edition();
        Groups<CorrectedDebit> pages = new Groups<>(CorrectedDebit::party, Batch.chunkSize(), action);
        database.forEach(
                "select * " + differing(edition, match.whole(), Integer.MAX_VALUE)
                        + (edition.isWithdrawn() ? "" : " and posted <> " + ResultRows.UNKNOWN)
                        + " order by customer_no",
                row -> pages.add(CorrectedDebit.of(row)),
                edition.file().parameters());
        pages.finish();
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
                debits(Edition.standing(file), whole, 0) + (later ? " and " + STILL_UNKNOWN : ""),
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

    /** The posted codes, as a revision left them, that the rows contradict. */
    private List<Integer> overturned(Edition edition, boolean whole, int revision) {
        return database.list(
                "select distinct posted " + differing(edition, whole, revision),
                row -> row.integer("posted"),
                edition.file().parameters());
    }

    private static String differing(Edition edition, boolean whole, int revision) {
        return "from (" + debits(edition, whole, revision) + ") d where code not in (posted, " + ResultRows.UNKNOWN
                + ")";
    }

    /** A file's debits, with the code that the rows give and the one that was posted up to a revision. */
    private static String debits(Edition edition, boolean whole, int revision) {
        int unlisted = whole ? ResultCode.COLLECTED.digit() : ResultRows.UNKNOWN;
        String first = edition.isWithdrawn() ? Integer.toString(ResultRows.UNKNOWN) : FIRST_CODE;
        String posted =
                revision == 0 ? first : "coalesce(" + ResultCorrections.codeOf(edition, revision) + ", " + first + ")";
        return """
                select r.retailer, r.contract_id, r.customer_no, r.amount_sen, %s as posted,
                    coalesce((select a.result_code from result_row a where a.customer_no = r.customer_no), %d) as code
                from %s""".formatted(posted, unlisted, edition.records());
    }

    private static Yen totalOf(List<DebitOutcome> answers) {
        return Yen.sum(answers, DebitOutcome::amount);
    }
}
