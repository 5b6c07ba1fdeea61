package kenshin.reconciliation.audit;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Coded;
import kenshin.ledger.Account;
import kenshin.store.Database;
import kenshin.store.Row;
import kenshin.store.Table;
import kenshin.store.Values;
import org.jspecify.annotations.Nullable;

/**
 * Rolls members' debts through a calendar month. The opening balance and the movements are the ledger's; the closing
 * balance is worked back from the open items. One instance serves one run, in which the ledger does not change.
 */
final class LedgerAudit {
    private static final Table MONTHS = new Table("ledger_month", "posting_month, retailer, receivable_sen");

    private final Database database;
    private final DayBookAudit dayBook;
    private final OpenItemAudit openItems;
    private final ActAudit acts;
    private final OpeningAudit opening;
    private final StoreAudit stores;
    private final Set<YearMonth> changed;
    private final Map<YearMonth, List<Movement>> addedUp = new HashMap<>();
    private @Nullable List<Movement> openNow;

    /** What entries of one kind added to the debts of one retailer's members. A total over all kinds has no kind. */
    private record Movement(String retailer, String kind, long sen) {
        static Movement of(Row row) {
            return new Movement(row.text("retailer"), row.text("kind"), row.number("sen"));
        }
    }

    LedgerAudit(AuditedBooks books, Set<YearMonth> changed) {
        this.database = books.database();
        this.dayBook = new DayBookAudit(database);
        this.openItems = new OpenItemAudit(books);
        this.acts = new ActAudit(books);
        this.opening = new OpeningAudit(books);
        this.stores = new StoreAudit(books);
        this.changed = changed;
    }

    /** From the first posting to the last, in the ledger or in the day book. */
    List<YearMonth> months() {
        return database.find(
                        """
                select min(first_day) as first_day, max(last_day) as last_day from (
                    select min(posted_on) as first_day, max(posted_on) as last_day from ledger_entry
                    union all select min(posted_on), max(posted_on) from day_book) days""",
                        row -> row.dateOrNull("first_day") == null
                                ? List.<YearMonth>of()
                                : Stream.iterate(YearMonth.from(row.date("first_day")), month -> month.plusMonths(1))
                                        .takeWhile(Predicate.not(YearMonth.from(row.date("last_day"))::isBefore))
                                        .toList())
                .orElseThrow();
    }

    void check(Worksheet sheet) {
        MonthFigures figures = sheet.figures();
        for (Movement movement : addUp(sheet.month())) {
            Coded.find(PostingRule.class, movement.kind())
                    .map(PostingRule::measure)
                    .ifPresent(measure -> figures.add(
                            movement.retailer(), measure, Equation.BALANCE.signOf(measure) * movement.sen()));
        }
        for (YearMonth other : months()) {
            if (sheet.isThorough() || other.equals(sheet.month())) {
                dayBook.check(other, sheet.findings());
            }
            for (Movement movement : sheet.isThorough() ? addUp(other) : recall(other)) {
                if (other.isBefore(sheet.month())) {
                    figures.add(movement.retailer(), Measure.OPENING_BALANCE, movement.sen());
                } else if (other.isAfter(sheet.month())) {
                    figures.add(movement.retailer(), Measure.CLOSING_BALANCE, -movement.sen());
                }
            }
        }
        openNow().forEach(open -> figures.add(open.retailer(), Measure.CLOSING_BALANCE, open.sen()));
        if (sheet.runs(AuditCheck.CONTRACT_BALANCES)) {
            dayBook.checkSetOffs(sheet.findings());
            openItems.check(sheet.findings());
        }
        if (sheet.runs(AuditCheck.OPENING)) {
            opening.check(sheet.findings());
        }
        if (sheet.runs(AuditCheck.STORES)) {
            stores.check(sheet.findings());
        }
        if (sheet.runs(AuditCheck.ACTS)) {
            acts.check(months().stream().collect(Collectors.toMap(month -> month, this::entriesIn)), sheet.findings());
        }
    }

    /** Keeps the totals of every month that was added up, for later nights. */
    void keepTotals() {
        addedUp.forEach((month, movements) -> {
            database.update("delete from ledger_month where posting_month = ?", month);
            database.insert(
                    MONTHS,
                    movements.stream()
                            .collect(Collectors.groupingBy(Movement::retailer, Collectors.summingLong(Movement::sen)))
                            .entrySet(),
                    total -> Values.of(month, total.getKey(), total.getValue()));
        });
    }

    private long entriesIn(YearMonth month) {
        return dayBook.postedIn(month).values().stream()
                .mapToLong(DayBookAudit.Total::entries)
                .sum();
    }

    private List<Movement> recall(YearMonth month) {
        List<Movement> kept = changed.contains(month) || addedUp.containsKey(month)
                ? List.of()
                : database.list(
                        "select retailer, '' as kind, receivable_sen as sen from ledger_month where posting_month = ?",
                        Movement::of,
                        month);
        return kept.isEmpty() ? addUp(month) : kept;
    }

    private List<Movement> addUp(YearMonth month) {
        return addedUp.computeIfAbsent(
                month,
                absent -> dayBook.postedIn(month).entrySet().stream()
                        .map(posted -> new Movement(
                                posted.getKey().retailer(),
                                posted.getKey().kind(),
                                posted.getValue().on(Account.RECEIVABLE.code())))
                        .toList());
    }

    private List<Movement> openNow() {
        if (openNow == null) {
            openNow = database.list("""
                    select retailer, '' as kind, sum(amount_sen) as sen from open_item group by retailer
                    union all select retailer, '', -sum(amount_sen) from open_credit group by retailer""", Movement::of);
        }
        return openNow;
    }
}
