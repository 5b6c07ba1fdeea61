package kenshin.collection;

import java.util.List;
import kenshin.core.Fault;
import kenshin.core.Yen;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.Table;
import kenshin.store.Values;
import org.springframework.stereotype.Component;

/** Turns the numbers that a result states into the running numbers of the records that were sent under them. */
@Component
record StatedNumbers(Database database) {
    private static final Table TABLE = new Table("stated_result_row", "line, stated_no, amount_sen, result_code");

    void add(List<ResultRows.NumberedAnswer> lines) {
        database.insert(
                TABLE,
                lines,
                line -> Values.of(
                        line.number(),
                        String.valueOf(line.answer().customerNo()),
                        Yen.of(line.answer().yen()),
                        line.code()));
    }

    /** Fills {@code result_row} as for this file; returns the first lines that it has no such debit for. */
    List<Fault> numberAsIn(Edition edition, int faultsShown) {
        if (database.number("select 1 from stated_result_row limit 1") == 0) {
            return List.of();
        }
        database.update(
                "delete from result_row a where exists (select 1 from stated_result_row s where s.line = a.line)");
        Groups<Values> pages = new Groups<>(
                row -> row, Batch.chunkSize(), page -> database.insert(ResultRows.NUMBERED, page, row -> row));
        database.forEach(
                "select s.line, r.customer_no, s.amount_sen, s.result_code from (select * from " + edition.records()
                        + ") r" + " left join stated_result_row s on s.stated_no = " + Edition.SENT_NO
                        + " and s.amount_sen = r.amount_sen where s.line is not null",
                row -> pages.add(Values.of(
                        row.number("line"),
                        row.number("customer_no"),
                        row.yen("amount_sen"),
                        row.integer("result_code"))),
                edition.file().parameters());
        pages.finish();
        return database.list(
                "select * from stated_result_row s where not exists (select 1 from result_row a where a.line = s.line) order by s.line limit ?",
                row -> Fault.at(
                        row.number("line"),
                        "collection.not_requested",
                        row.text("stated_no"),
                        row.yen("amount_sen"),
                        edition.file().name()),
                faultsShown);
    }

    void clear() {
        database.update("delete from stated_result_row");
    }
}
