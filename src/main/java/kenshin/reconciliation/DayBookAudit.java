package kenshin.reconciliation;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Coded;
import kenshin.core.Yen;
import kenshin.ledger.Account;
import kenshin.store.Database;
import kenshin.store.Row;

/**
 * Adds the ledger and the set-offs up by day, and sets them against the control totals that were written with them. One
 * instance serves one run, in which the ledger does not change.
 */
final class DayBookAudit {
    private static final String HEADING = "posted_on, dated, retailer, kind, billing_month";
    private static final String LEDGER = "select " + HEADING + ", count(*) as entries, "
            + Stream.of(Account.values())
                    .map(account -> "sum(%1$s) as %1$s".formatted(account.column()))
                    .collect(Collectors.joining(", "))
            + " from ledger_entry where posted_on between ? and ? group by " + HEADING;
    private static final String NOTED = "select * from day_book where posted_on between ? and ? and kind <> 'set_off'";
    private static final String SET_OFFS = """
            select set_off_on as posted_on, set_off_on as dated, '' as retailer, 'set_off' as kind, '' as billing_month,
                'receivable' as account, count(*) as entries, sum(amount_sen) as amount_sen
            from set_off group by set_off_on""";

    private final Database database;
    private final Map<YearMonth, Map<Heading, Total>> ledger = new HashMap<>();
    private final Set<YearMonth> agreed = new HashSet<>();
    private boolean setOffsAgree;

    /** What the entries of one total have in common. */
    record Heading(LocalDate postedOn, LocalDate dated, String retailer, String kind, String billingMonth) {
        static Heading of(Row row) {
            return new Heading(
                    row.date("posted_on"),
                    row.date("dated"),
                    row.text("retailer"),
                    row.text("kind"),
                    Objects.toString(row.textOrNull("billing_month"), ""));
        }

        Subject subject() {
            return new Subject((postedOn + " " + kind + " " + billingMonth).strip(), retailer, "");
        }
    }

    /** Some entries: how many, and the sen by account code. */
    record Total(long entries, Map<String, Long> sen) {
        private static final Total NONE = new Total(0, Map.of());

        long on(String account) {
            return sen.getOrDefault(account, 0L);
        }

        Total plus(Total other) {
            Map<String, Long> sum = new HashMap<>(sen);
            other.sen.forEach((account, more) -> sum.merge(account, more, Long::sum));
            return new Total(entries + other.entries, sum);
        }
    }

    DayBookAudit(Database database) {
        this.database = database;
    }

    /** From the ledger itself. */
    Map<Heading, Total> postedIn(YearMonth month) {
        return ledger.computeIfAbsent(month, absent -> {
            Map<Heading, Total> totals = new HashMap<>();
            database.forEach(
                    LEDGER, row -> totals.put(Heading.of(row), totalOf(row)), month.atDay(1), month.atEndOfMonth());
            return totals;
        });
    }

    void check(YearMonth month, Findings findings) {
        if (!agreed.contains(month)) {
            postedIn(month).forEach((heading, total) -> checkAccounts(heading, total, findings));
            compare(postedIn(month), totals(NOTED, month.atDay(1), month.atEndOfMonth()), findings);
            if (foundNothing(findings)) {
                agreed.add(month);
            }
        }
    }

    /** Of all months at once, since set-offs have no index by day. */
    void checkSetOffs(Findings findings) {
        if (!setOffsAgree) {
            compare(totals(SET_OFFS), totals("select * from day_book where kind = 'set_off'"), findings);
            setOffsAgree = foundNothing(findings);
        }
    }

    private static boolean foundNothing(Findings findings) {
        return findings.countOf(kind -> kind.check() == Check.DAY_BOOK) == 0;
    }

    private static Total totalOf(Row row) {
        return new Total(
                row.number("entries"),
                Stream.of(Account.values())
                        .collect(Collectors.toMap(Account::code, each -> row.number(each.column()))));
    }

    private Map<Heading, Total> totals(String sql, Object... parameters) {
        Map<Heading, Total> totals = new HashMap<>();
        database.forEach(
                sql,
                row -> totals.merge(
                        Heading.of(row),
                        new Total(row.number("entries"), Map.of(row.text("account"), row.number("amount_sen"))),
                        Total::plus),
                parameters);
        return totals;
    }

    private static void checkAccounts(Heading heading, Total total, Findings findings) {
        Optional<PostingRule> rule = Coded.find(PostingRule.class, heading.kind());
        if (rule.isEmpty()) {
            findings.addAmount(
                    FindingKind.ENTRY_KIND_UNKNOWN,
                    heading.subject(),
                    total.on(Account.RECEIVABLE.code()),
                    heading.kind());
            return;
        }
        for (Account account : Account.values()) {
            long sen = total.on(account.code());
            if (sen != 0 && !rule.get().mayMove(account)) {
                findings.addAmount(
                        FindingKind.ACCOUNT_UNEXPECTED,
                        heading.subject(),
                        sen,
                        heading.kind(),
                        new Yen(Math.abs(sen)),
                        account.code());
            }
        }
    }

    private static void compare(Map<Heading, Total> stored, Map<Heading, Total> dayBook, Findings findings) {
        Set<Heading> headings = new HashSet<>(stored.keySet());
        headings.addAll(dayBook.keySet());
        for (Heading heading : headings) {
            Total found = stored.getOrDefault(heading, Total.NONE);
            Total noted = dayBook.getOrDefault(heading, Total.NONE);
            Columns columns = new Columns();
            columns.compare("entries", found.entries(), noted.entries());
            for (String account : new TreeSet<>(found.plus(noted).sen().keySet())) {
                columns.compareSen(account, found.on(account), noted.on(account));
            }
            columns.report(
                    FindingKind.DAY_BOOK_DIFFERS, heading.subject(), findings, heading.postedOn(), heading.dated());
        }
    }
}
