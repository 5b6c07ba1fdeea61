package kenshin.collection.arrears;

import java.time.LocalDate;
import java.util.List;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The batches in which letters were issued, each of which is one PDF. */
@API(status = API.Status.INTERNAL)
@Component
public record LetterBatches(Database database) {
    /** Its letters are those that were not withdrawn. */
    public record Issued(long number, LetterKind kind, LocalDate issuedOn, long letters) {}

    /** Latest first. */
    public List<Issued> before(long number, int limit) {
        return database.list(
                "select batch_no, kind, issued_on, count(*) as letters from letter where batch_no < ? and withdrawn_on is null"
                        + " group by batch_no, kind, issued_on order by batch_no desc limit ?",
                row -> new Issued(
                        row.number("batch_no"),
                        row.code("kind", LetterKind.class),
                        row.date("issued_on"),
                        row.number("letters")),
                number,
                limit);
    }
}
