package kenshin.collection;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kenshin.core.Yen;
import kenshin.store.Database;
import kenshin.store.Row;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** An item's place in a bank file, with the days on which the file was made and its own result became known. */
@API(status = API.Status.INTERNAL)
public record DebitAttempt(
        String itemId,
        Yen amount,
        LocalDate debitDate,
        LocalDate sentOn,
        @Nullable LocalDate answeredOn) {
    private static final String QUERY = "select d.entry_id, d.amount_sen, d.debit_date, q.opened_on,"
            + " case when l.customer_no is null then r.posted_on else l.posted_on end as posted_on from "
            + Database.WANTED + " " + """
            left join debit_item d on d.entry_id = wanted.id
            left join debit_record c on c.contract_id = d.contract_id and c.debit_date = d.debit_date and c.retailer = d.retailer
            left join debit_request q on q.retailer = d.retailer and q.debit_date = d.debit_date
            left join debit_file f on f.retailer = d.retailer and f.debit_date = d.debit_date
                and c.customer_no between f.first_customer_no and f.last_customer_no
            left join debit_result r on r.retailer = f.retailer and r.debit_date = f.debit_date and r.part = f.part
            left join late_answer l on l.retailer = d.retailer and l.debit_date = d.debit_date and l.customer_no = c.customer_no
            where d.entry_id is not null""";

    /** Every attempt on these items, by item. */
    public static Map<String, List<DebitAttempt>> byItem(Database database, Collection<String> itemIds) {
        return database.list(QUERY, DebitAttempt::of, itemIds).stream()
                .collect(Collectors.groupingBy(DebitAttempt::itemId));
    }

    public boolean isAnsweredBy(LocalDate day) {
        return answeredOn != null && !answeredOn.isAfter(day);
    }

    private static DebitAttempt of(Row row) {
        return new DebitAttempt(
                row.text("entry_id"),
                row.yen("amount_sen"),
                row.date("debit_date"),
                row.date("opened_on"),
                row.dateOrNull("posted_on"));
    }
}
