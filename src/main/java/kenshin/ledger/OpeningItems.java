package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import kenshin.core.Coded;
import kenshin.core.Yen;
import kenshin.store.Database;
import kenshin.store.Run;
import kenshin.store.Table;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The register of what was taken over from another system, against the account {@code opening}. */
@API(status = INTERNAL)
@Component
public record OpeningItems(Database database, Ledger ledger, OpenItems openItems, Payments payments) {
    private static final Table TABLE = new Table(
            "opening_item",
            "entry_id, reference, retailer, contract_id, billing_month, amount_sen, due_date, debit_date, retry, file_id, noted_as");
    private static final String REVERSED =
            "exists (select 1 from ledger_entry e where e.entry_id = 'REV-' || o.entry_id)";
    private static final String TOTALS = """
        select retailer, billing_month, kind, count(*) as n, sum(amount_sen) as sen
        from (select retailer, billing_month, amount_sen,
                case when amount_sen < 0 then 'credit' when retry then 'retry'
                    when debit_date is null then 'by_transfer' else 'by_debit' end as kind
            from opening_item o where not %s) standing
        group by retailer, billing_month, kind order by retailer, billing_month, kind""".formatted(REVERSED);

    /** How an item was handed over. */
    public enum Kind implements Coded {
        BY_DEBIT,
        RETRY,
        BY_TRANSFER,
        CREDIT
    }

    /** The items of one kind and billing month that have not been reversed. A credit is negative. */
    public record Total(String retailerId, YearMonth month, Kind kind, long items, Yen amount) {}

    public boolean isEmpty() {
        return database.number("select 1 from opening_item limit 1") == 0;
    }

    public List<OpeningItem> of(Collection<String> contractIds) {
        return with("contract_id", contractIds);
    }

    /** The entry that a reference stands for today; the first one's id if it has no other, or none. */
    public String entryIdOf(String reference) {
        return withReferences(List.of(reference)).stream()
                .filter(item -> !item.reversed())
                .map(OpeningItem::entryId)
                .findFirst()
                .orElse(EntryKind.OPENING.idFor(reference));
    }

    public List<Total> totals() {
        return database.list(
                TOTALS,
                row -> new Total(
                        row.text("retailer"),
                        row.month("billing_month"),
                        row.code("kind", Kind.class),
                        row.number("n"),
                        row.yen("sen")));
    }

    List<OpeningItem> withReferences(Collection<String> references) {
        return with("reference", references);
    }

    /** The bills get their debit dates before any credit is set off, since a credit pays a transfer at once. */
    void post(Run run, List<OpeningItem> items) {
        database.insert(
                TABLE,
                items,
                item -> Values.of(
                        item.entryId(),
                        item.reference(),
                        item.party().retailerId(),
                        item.contractId(),
                        item.month(),
                        item.amount(),
                        item.dueDate(),
                        item.debitDate(),
                        item.retry(),
                        item.fileId(),
                        item.dueDate() + "/" + Objects.toString(item.debitDate(), "") + "/" + (item.retry() ? 1 : 0)));
        ledger.post(
                items.stream()
                        .filter(OpeningItem::isStandingBill)
                        .map(OpeningItem::posting)
                        .toList(),
                run.today());
        openItems.reschedule(items.stream()
                .filter(item -> item.debitDate() != null)
                .map(OpeningItem::asOpenItem)
                .toList());
        payments.post(
                run,
                items.stream()
                        .filter(item -> !item.isStandingBill())
                        .map(OpeningItem::posting)
                        .toList());
    }

    private List<OpeningItem> with(String column, Collection<String> keys) {
        return database.list(
                "select o.*, %s as reversed from %s left join opening_item o on o.%s = wanted.id where o.entry_id is not null order by o.entry_id"
                        .formatted(REVERSED, Database.WANTED, column),
                OpeningItem::of,
                Set.copyOf(keys));
    }
}
