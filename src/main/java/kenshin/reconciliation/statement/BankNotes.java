package kenshin.reconciliation.statement;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** What clerks have said of reconciling items. A note posts nothing. */
@API(status = API.Status.INTERNAL)
@Component
public record BankNotes(Database database) {
    /** Either a line that is part of the item, or an amount of it that the bank will never show. */
    public record BankNote(String item, String retailer, String lineId, long sen) {}

    /** By item. */
    public Map<String, List<BankNote>> all() {
        return database
                .list(
                        "select * from bank_note",
                        row -> new BankNote(
                                row.text("item"), row.text("retailer"), row.text("line_id"), row.number("amount_sen")))
                .stream()
                .collect(Collectors.groupingBy(BankNote::item));
    }

    public void add(BankNote note) {
        database.update(
                "insert into bank_note (item, retailer, line_id, amount_sen) values (?, ?, ?, ?)",
                note.item(),
                note.retailer(),
                note.lineId(),
                note.sen());
    }

    public void remove(String item) {
        database.update("delete from bank_note where item = ?", item);
    }
}
