package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.core.Yen;
import kenshin.store.Database;
import kenshin.store.StaleOutputs;
import kenshin.store.Table;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The working list of unsettled debts and credits. For each contract it adds up to the ledger's balance. */
@Component
public final class OpenItems {
    /** True of an item {@code o} that is in a bank file. Nothing but the bank's result may touch such an item. */
    public static final String FROZEN =
            "exists (select 1 from debit_request q where q.retailer = o.retailer and q.debit_date = o.debit_date)";

    private static final Table ITEMS = new Table(
            "open_item",
            "entry_id, retailer, contract_id, billing_month, amount_sen, due_date, debit_date, attempts, failures, scheduled_as");
    private static final Table CREDITS = new Table("open_credit", "entry_id, retailer, contract_id, amount_sen");

    private final Database database;
    private final StaleOutputs stale;

    /** A number of items, and what they add up to. */
    @API(status = INTERNAL)
    public record Sum(long items, Yen total) {}

    OpenItems(Database database, StaleOutputs stale) {
        this.database = database;
        this.stale = stale;
    }

    /** The contracts' items that are in no bank file, oldest first. */
    public List<OpenItem> unfrozen(Collection<String> contractIds) {
        return debts(contractIds).stream()
                .filter(debt -> !debt.atBank())
                .map(Statements.Debt::item)
                .toList();
    }

    /** Earliest due date first. */
    List<Statements.Debt> debts(Collection<String> contractIds) {
        return database.list(
                "select o.*, " + FROZEN + " as frozen from " + Database.WANTED
                        + " left join open_item o on o.contract_id = wanted.id where o.entry_id is not null order by o.due_date, o.entry_id",
                row -> new Statements.Debt(OpenItem.of(row), row.flag("frozen")),
                Set.copyOf(contractIds));
    }

    List<Credit> credits(Collection<String> contractIds) {
        List<Credit> credits = database.withKeys("open_credit", "contract_id", contractIds, Credit::of).stream()
                .sorted(Comparator.comparing(Credit::entryId))
                .toList();
        List<Credit> traced = withEarlierInvoices(credits);
        while (!traced.equals(credits)) {
            credits = traced;
            traced = withEarlierInvoices(credits);
        }
        return credits;
    }

    /** One step back along each chain of corrections. An invoice's number starts with a digit. */
    private List<Credit> withEarlierInvoices(List<Credit> credits) {
        List<String> invoices = credits.stream()
                .flatMap(credit -> credit.undone().stream())
                .filter(id -> Character.isDigit(id.charAt(0)))
                .toList();
        if (invoices.isEmpty()) {
            return credits;
        }
        Map<String, Set<String>> paidBy = database
                .withKeys("set_off", "item_id", invoices, row -> Map.entry(row.text("item_id"), row.text("credit_id")))
                .stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toSet())));
        return credits.stream().map(credit -> credit.withEarlier(paidBy)).toList();
    }

    /** Of those members that have any. */
    @API(status = INTERNAL)
    public Map<Party, Yen> creditOf(Collection<String> contractIds) {
        return credits(contractIds).stream()
                .collect(Collectors.toMap(Credit::party, Credit::amount, Yen::plus, HashMap::new));
    }

    /** Each member's credit, less what the bank has been asked for and what was divided or opened again: it may be meant for those. */
    Map<Party, Yen> freeCredits(Collection<String> contractIds) {
        Map<Party, Yen> free = creditOf(contractIds);
        debts(contractIds).stream()
                .filter(debt -> debt.atBank()
                        || debt.item().attempts() > 0
                        || ItemIds.isPart(debt.item().entryId()))
                .map(Statements.Debt::item)
                .forEach(item -> free.computeIfPresent(
                        item.party(), (party, credit) -> credit.minus(credit.min(item.amount()))));
        return free;
    }

    /** The items that are, or are to be, asked of these contracts on one date. */
    public List<OpenItem> debitedOn(String retailerId, LocalDate date, Collection<String> contractIds) {
        return database.withKeys("open_item", "contract_id", contractIds, OpenItem::of).stream()
                .filter(item -> date.equals(item.debitDate())
                        && item.party().retailerId().equals(retailerId))
                .toList();
    }

    @API(status = INTERNAL)
    public Sum sumDebitedOn(String retailerId, LocalDate date) {
        return database.find(
                        "select count(*) as n, sum(amount_sen) as sen from open_item where retailer = ? and debit_date = ?",
                        row -> new Sum(row.number("n"), row.yen("sen")),
                        retailerId,
                        date)
                .orElseThrow();
    }

    /** Stores new dates and counts; the amounts stay. */
    public void reschedule(List<OpenItem> items) {
        database.updateEach(
                "update open_item set due_date = ?, debit_date = ?, attempts = ?, failures = ?, scheduled_as = ? where entry_id = ?",
                items,
                item -> Values.of(
                        item.dueDate(),
                        item.debitDate(),
                        item.attempts(),
                        item.failures(),
                        scheduleOf(item),
                        item.entryId()));
        outdateReports(items);
    }

    /** Has the reports of the items' billing months written again. A month that another system billed has none. */
    public void outdateReports(List<OpenItem> items) {
        stale.mark(
                StaleOutputs.Kind.RECONCILIATION,
                items.stream()
                        .filter(item -> !OpeningItem.isOne(item.entryId()))
                        .map(OpenItem::billingMonth)
                        .filter(Objects::nonNull)
                        .toList());
    }

    void open(List<Posting> postings) {
        add(postings.stream()
                .filter(posting -> posting.entry().owed().isPositive())
                .map(OpenItems::itemOf)
                .toList());
        addCredits(postings.stream()
                .map(Posting::entry)
                .filter(entry -> entry.owed().negate().isPositive())
                .toList());
    }

    void add(List<OpenItem> items) {
        database.insert(
                ITEMS,
                items,
                item -> Values.of(
                        item.entryId(),
                        item.party().retailerId(),
                        item.party().contractId(),
                        item.billingMonth(),
                        item.amount(),
                        item.dueDate(),
                        item.debitDate(),
                        item.attempts(),
                        item.failures(),
                        scheduleOf(item)));
    }

    void addCredits(List<Entry> entries) {
        database.insert(
                CREDITS,
                entries,
                entry -> Values.of(
                        entry.id(),
                        entry.party().retailerId(),
                        entry.party().contractId(),
                        entry.owed().negate()));
    }

    void remove(List<OpenItem> items) {
        database.deleteWithKeys(
                "open_item", "entry_id", items.stream().map(OpenItem::entryId).toList());
        outdateReports(items);
    }

    /** Gives the items that it has closed. */
    List<OpenItem> close(List<Entry> receipts, LocalDate debitDate) {
        if (receipts.isEmpty()) {
            return List.of();
        }
        List<OpenItem> items = debitedOn(
                receipts.get(0).party().retailerId(),
                debitDate,
                receipts.stream().map(receipt -> receipt.party().contractId()).toList());
        Yen asked = Yen.sum(items, OpenItem::amount);
        Yen received = receipts.stream().map(Entry::owed).reduce(Yen.ZERO, Yen::minus);
        if (!asked.equals(received)) {
            throw new IllegalStateException("The open items of " + debitDate + " no longer add up to the bank file");
        }
        remove(items);
        return items;
    }

    private static OpenItem itemOf(Posting posting) {
        Entry entry = posting.entry();
        LocalDate debitDate = posting.byDebit() ? posting.dueDate() : null;
        return new OpenItem(
                entry.id(), entry.party(), entry.billingMonth(), entry.owed(), posting.dueDate(), debitDate, 0, 0);
    }

    /** An item's dates move, and no other table has them. This copy lets reconciliation tell who moved them. */
    private static String scheduleOf(OpenItem item) {
        return Objects.toString(item.billingMonth(), "") + "/" + item.dueDate() + "/"
                + Objects.toString(item.debitDate(), "") + "/" + item.attempts() + "/" + item.failures();
    }
}
