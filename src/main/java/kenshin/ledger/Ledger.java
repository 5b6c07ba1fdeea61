package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kenshin.store.Database;
import kenshin.store.StaleOutputs;
import kenshin.store.Table;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The only writer of the ledger. It adds entries, and never changes one. */
@Component
public final class Ledger {
    private static final Table ENTRIES = new Table(
            "ledger_entry",
            "entry_id, kind, retailer, contract_id, billing_month, posted_on, dated, memo,"
                    + " receivable_sen, bank_sen, sales_sen, levy_sen, subsidy_sen, tax_sen, other_income_sen, bad_debt_sen, opening_sen,"
                    + " suspense_sen");

    private final Database database;
    private final OpenItems openItems;
    private final DayBook dayBook;
    private final ClosedMonths closedMonths;
    private final StaleOutputs stale;
    private final ChangedAccounts changed;

    Ledger(
            Database database,
            OpenItems openItems,
            DayBook dayBook,
            ClosedMonths closedMonths,
            StaleOutputs stale,
            ChangedAccounts changed) {
        this.database = database;
        this.openItems = openItems;
        this.dayBook = dayBook;
        this.closedMonths = closedMonths;
        this.stale = stale;
        this.changed = changed;
    }

    /** Each entry stays open, as a debt or a credit, until it is set off or collected. */
    public void post(List<Posting> postings, LocalDate today) {
        append(postings, today);
        openItems.open(postings);
        changed.note(postings.stream()
                .map(Posting::entry)
                .filter(entry -> entry.kind() != EntryKind.INVOICE)
                .map(Entry::party));
    }

    /** Posts what the bank collected on a debit date, and closes the items that it was asked for. */
    public void postCollected(List<Entry> receipts, LocalDate debitDate, LocalDate today) {
        append(
                receipts.stream()
                        .map(receipt -> new Posting(receipt, debitDate, true))
                        .toList(),
                today);
        changed.noteIfLate(openItems.close(receipts, debitDate), debitDate);
    }

    public Map<String, Entry> entries(Collection<String> ids) {
        return database.withKeys("ledger_entry", "entry_id", ids, Entry::of).stream()
                .collect(Collectors.toMap(Entry::id, entry -> entry));
    }

    @API(status = INTERNAL)
    public boolean hasPostedAfter(LocalDate day) {
        return database.number("select 1 from ledger_entry where posted_on > ? limit 1", day) > 0;
    }

    private void append(List<Posting> postings, LocalDate today) {
        if (postings.isEmpty()) {
            return;
        }
        closedMonths.requireOpen(today);
        List<Entry> entries = postings.stream().map(Posting::entry).toList();
        dayBook.notePostings(postings, today);
        database.insert(
                ENTRIES,
                entries,
                entry -> Values.of(
                        entry.id(),
                        entry.kind(),
                        entry.party().retailerId(),
                        entry.party().contractId(),
                        entry.billingMonth(),
                        today,
                        entry.dated(),
                        entry.memo(),
                        entry.amount(Account.RECEIVABLE),
                        entry.amount(Account.BANK),
                        entry.amount(Account.SALES),
                        entry.amount(Account.LEVY),
                        entry.amount(Account.SUBSIDY),
                        entry.amount(Account.TAX),
                        entry.amount(Account.OTHER_INCOME),
                        entry.amount(Account.BAD_DEBT),
                        entry.amount(Account.OPENING),
                        entry.amount(Account.SUSPENSE)));
        stale.mark(StaleOutputs.Kind.RECONCILIATION, List.of(YearMonth.from(today)));
    }
}
