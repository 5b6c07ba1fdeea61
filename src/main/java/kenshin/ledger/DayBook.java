package kenshin.ledger;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Yen;
import kenshin.store.Database;
import kenshin.store.Table;
import kenshin.store.Values;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * The day book (日計表): control totals of all that is posted or set off, written in the same transaction. It is the second
 * record by which reconciliation can tell that a row was added, taken away or given another date afterwards.
 */
@Component
record DayBook(Database database) {
    private static final Table TABLE = new Table(
            "day_book", "posted_on, dated, retailer, kind, billing_month, due_date, account, entries, amount_sen");

    /** What the entries of one total have in common. Only invoices have a due date that never moves. */
    private record TotalKey(
            LocalDate dated,
            String retailerId,
            EntryKind kind,
            @Nullable YearMonth billingMonth,
            @Nullable LocalDate dueDate) {
        static TotalKey of(Posting posting) {
            Entry entry = posting.entry();
            return new TotalKey(
                    entry.dated(),
                    entry.party().retailerId(),
                    entry.kind(),
                    entry.billingMonth(),
                    entry.kind() == EntryKind.INVOICE ? posting.dueDate() : null);
        }
    }

    void notePostings(List<Posting> postings, LocalDate today) {
        List<Values> totals = postings.stream().collect(Collectors.groupingBy(TotalKey::of)).entrySet().stream()
                .flatMap(group -> totalsOf(group.getKey(), group.getValue(), today))
                .toList();
        database.insert(TABLE, totals, total -> total);
    }

    /** Negative for set-offs of that day that a reversal has undone. */
    void noteSetOffs(int count, Yen sum, LocalDate day) {
        if (count != 0) {
            database.insert(
                    TABLE,
                    List.of(Values.of(day, day, "", "set_off", null, null, Account.RECEIVABLE, count, sum)),
                    total -> total);
        }
    }

    private static Stream<Values> totalsOf(TotalKey heading, List<Posting> postings, LocalDate today) {
        return Stream.of(Account.values()).mapMulti((account, totals) -> {
            Yen sum = postings.stream()
                    .map(posting -> posting.entry().amount(account))
                    .reduce(Yen.ZERO, Yen::plus);
            boolean leads = account == Account.RECEIVABLE;
            if (leads || !sum.isZero()) {
                totals.accept(Values.of(
                        today,
                        heading.dated(),
                        heading.retailerId(),
                        heading.kind(),
                        heading.billingMonth(),
                        leads ? heading.dueDate() : null,
                        account,
                        leads ? postings.size() : 0,
                        sum));
            }
        });
    }
}
