package kenshin.documents;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import kenshin.billing.Invoices;
import kenshin.intake.PriceStore;
import kenshin.ledger.EntryKind;
import kenshin.store.Database;
import kenshin.store.Row;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Gathers what a page of invoices shows, with one query for each kind of fact. */
@Component
final class Letters {
    /** Left joins keep both planners to this order, which starts from the few contracts. */
    private static final String ENTRIES =
            " from " + Database.WANTED + " left join ledger_entry e on e.contract_id = wanted.id ";

    private final Database database;
    private final PriceStore prices;

    Letters(Database database, PriceStore prices) {
        this.database = database;
        this.prices = prices;
    }

    List<Letter> of(List<Invoices.Filed> invoices) {
        Map<String, AccountHistory> histories = new HashMap<>();
        invoices.forEach(filed -> histories.put(filed.invoice().bill().contractId(), new AccountHistory()));
        if (!histories.isEmpty()) {
            addEntries(histories);
            addSetOffs(histories);
            addAttempts(histories);
        }
        return invoices.stream()
                .map(filed -> Letter.of(
                        filed,
                        prices.retailerAt(filed.invoice().tariffId()).issuer(),
                        requireNonNull(histories.get(filed.invoice().bill().contractId()))))
                .toList();
    }

    private void addEntries(Map<String, AccountHistory> histories) {
        forEach(
                histories,
                """
                e.entry_id, e.kind, e.retailer, e.posted_on, e.dated, e.receivable_sen, i.billing_month, i.reading_date,
                i.kwh, i.tax_sen, i.due_date, i.masked_account, o.debit_date""",
                """
                left join invoice i on i.invoice_no = e.entry_id left join open_item o on o.entry_id = e.entry_id
                where e.entry_id is not null""",
                (history, row) -> history.entries.add(new AccountHistory.Posted(
                        row.text("entry_id"),
                        row.code("kind", EntryKind.class),
                        row.text("retailer"),
                        row.date("posted_on"),
                        row.date("dated"),
                        row.yen("receivable_sen"),
                        billedOf(row),
                        row.dateOrNull("debit_date"))));
    }

    private static AccountHistory.@Nullable Billed billedOf(Row row) {
        YearMonth month = row.monthOrNull("billing_month");
        return month == null
                ? null
                : new AccountHistory.Billed(
                        month,
                        row.date("reading_date"),
                        row.number("kwh"),
                        row.yen("tax_sen"),
                        row.date("due_date"),
                        row.textOrNull("masked_account") != null);
    }

    private void addSetOffs(Map<String, AccountHistory> histories) {
        forEach(
                histories,
                "s.*",
                "left join set_off s on s.item_id = e.entry_id where s.item_id is not null",
                (history, row) -> history.setOffs.add(new AccountHistory.SetOff(
                        row.text("item_id"), row.text("credit_id"), row.yen("amount_sen"), row.date("set_off_on"))));
    }

    private void addAttempts(Map<String, AccountHistory> histories) {
        forEach(
                histories,
                "d.entry_id, d.debit_date, q.opened_on, r.posted_on",
                """
                left join debit_item d on d.entry_id = e.entry_id
                left join contract c on c.contract_id = d.contract_id
                left join debit_request q on q.retailer = d.retailer and q.debit_date = d.debit_date
                left join debit_file f on f.retailer = d.retailer and f.debit_date = d.debit_date
                  and c.customer_no between f.first_customer_no and f.last_customer_no
                left join debit_result r on r.retailer = f.retailer and r.debit_date = f.debit_date and r.part = f.part
                where d.entry_id is not null""",
                (history, row) -> history.attempts.add(new AccountHistory.Attempt(
                        row.text("entry_id"),
                        row.date("debit_date"),
                        row.date("opened_on"),
                        row.dateOrNull("posted_on"))));
    }

    private void forEach(
            Map<String, AccountHistory> histories,
            String columns,
            String joins,
            BiConsumer<AccountHistory, Row> action) {
        database.forEach(
                "select e.contract_id, " + columns + ENTRIES + joins,
                row -> action.accept(requireNonNull(histories.get(row.text("contract_id"))), row),
                histories.keySet());
    }
}
