package kenshin.reconciliation.audit;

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
    private final Map<YearMonth, Map<PostingGroup, Total>> ledger = new HashMap<>();
    private final Set<YearMonth> agreed = new HashSet<>();
    private boolean setOffsAgree;

    /** What the entries of one total have in common. */
    record PostingGroup(LocalDate postedOn, LocalDate dated, String retailer, String kind, String billingMonth) {
        static PostingGroup of(Row row) {
            return new PostingGroup(
                    row.date("posted_on"),
                    row.date("dated"),
                    row.text("retailer"),
                    row.text("kind"),
                    Objects.toString(row.textOrNull("billing_month"), ""));
        }

        RecordRef subject() {
            return new RecordRef((postedOn + " " + kind + " " + billingMonth).strip(), retailer, "");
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
    Map<PostingGroup, Total> postedIn(YearMonth month) {
        return ledger.computeIfAbsent(month, absent -> {
            Map<PostingGroup, Total> totals = new HashMap<>();
            database.forEach(
                    LEDGER,
                    row -> totals.put(PostingGroup.of(row), totalOf(row)),
                    month.atDay(1),
                    month.atEndOfMonth());
            return totals;
        });
    }

    void check(YearMonth month, Findings findings) {
        if (!agreed.contains(month)) {
            postedIn(month).forEach((group, total) -> checkAccounts(group, total, findings));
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
        return findings.countOf(kind -> kind.check() == AuditCheck.DAY_BOOK) == 0;
    }

    private static Total totalOf(Row row) {
        return new Total(
                row.number("entries"),
                Stream.of(Account.values())
                        .collect(Collectors.toMap(Account::code, each -> row.number(each.column()))));
    }

    private Map<PostingGroup, Total> totals(String sql, Object... parameters) {
        Map<PostingGroup, Total> totals = new HashMap<>();
        database.forEach(
                sql,
                row -> totals.merge(
                        PostingGroup.of(row),
                        new Total(row.number("entries"), Map.of(row.text("account"), row.number("amount_sen"))),
                        Total::plus),
                parameters);
        return totals;
    }

    private static void checkAccounts(PostingGroup group, Total total, Findings findings) {
        Optional<PostingRule> rule = Coded.find(PostingRule.class, group.kind());
        if (rule.isEmpty()) {
            findings.addAmount(
                    FindingKind.ENTRY_KIND_UNKNOWN, group.subject(), total.on(Account.RECEIVABLE.code()), group.kind());
            return;
        }
        for (Account account : Account.values()) {
            long sen = total.on(account.code());
            if (sen != 0 && !rule.get().mayMove(account)) {
                findings.addAmount(
                        FindingKind.ACCOUNT_UNEXPECTED,
                        group.subject(),
                        sen,
                        group.kind(),
                        new Yen(Math.abs(sen)),
                        account.code());
            }
        }
    }

    private static void compare(Map<PostingGroup, Total> stored, Map<PostingGroup, Total> dayBook, Findings findings) {
        Set<PostingGroup> groups = new HashSet<>(stored.keySet());
        groups.addAll(dayBook.keySet());
        for (PostingGroup group : groups) {
            Total found = stored.getOrDefault(group, Total.NONE);
            Total noted = dayBook.getOrDefault(group, Total.NONE);
            Discrepancies columns = new Discrepancies();
            columns.compare("entries", found.entries(), noted.entries());
            for (String account : new TreeSet<>(found.plus(noted).sen().keySet())) {
                columns.compareSen(account, found.on(account), noted.on(account));
            }
            columns.report(FindingKind.DAY_BOOK_DIFFERS, group.subject(), findings, group.postedOn(), group.dated());
        }
    }
}
