package kenshin.accounting;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kenshin.core.Language;
import kenshin.core.Rounding;
import kenshin.core.Yen;
import kenshin.formats.yayoi.Voucher;
import kenshin.formats.yayoi.YayoiWriter;
import kenshin.ledger.Account;
import kenshin.ledger.EntryKind;
import kenshin.rating.ConsumptionTax;

/**
 * Turns one retailer's daily totals into vouchers with tax included (税込). The accounting program works the tax out of a
 * taxed line, so the ledger's tax goes into the income that bore it, and never on a line of its own.
 */
final class Vouchers {
    private static final Set<Account> INCOME = Set.of(Account.SALES, Account.LEVY, Account.OTHER_INCOME);

    private final ChartOfAccounts chart;
    private final List<Voucher> vouchers = new ArrayList<>();

    /** The subsidy has sen and the file has none, so they are carried from day to day. */
    private Yen subsidyLeft = Yen.ZERO;

    /** Debits are positive, in the tax as well. */
    private record Part(List<String> account, String category, Yen amount, Yen tax) {
        Part plus(Part other) {
            return new Part(account, category, amount.plus(other.amount), tax.plus(other.tax));
        }
    }

    Vouchers(ChartOfAccounts chart) {
        this.chart = chart;
    }

    void add(DayTotals.Key key, DayTotals.Sum sum) {
        Map<Account, Yen> gross = new EnumMap<>(Account.class);
        gross.putAll(sum.amounts());
        Yen tax = sum.amount(Account.TAX);
        boolean electricity =
                key.origin() == EntryKind.INVOICE || !sum.amount(Account.SALES).isZero();
        Account bearer = electricity ? Account.SALES : Account.OTHER_INCOME;
        Yen subsidy = electricity ? sum.amount(Account.SUBSIDY) : Yen.ZERO;
        gross.remove(Account.TAX);
        gross.merge(Account.SUBSIDY, subsidy.negate(), Yen::plus);
        gross.merge(bearer, tax.plus(subsidy), Yen::plus);
        Yen levyTax = ConsumptionTax.includedIn(sum.amount(Account.LEVY), key.taxPercent());
        Map<Account, Yen> taxes = Map.of(Account.LEVY, levyTax, bearer, tax.minus(levyTax));
        List<Part> parts = new ArrayList<>();
        gross.forEach((account, amount) -> {
            if (!amount.isZero()) {
                parts.add(new Part(
                        chart.account(account, key.origin()),
                        categoryOf(account, key, amount),
                        amount,
                        taxes.getOrDefault(account, Yen.ZERO)));
            }
        });
        write(key.day(), parts, memoOf(key, sum));
        addSubsidy(key, subsidy);
    }

    List<Voucher> all() {
        return vouchers;
    }

    /** Less than a yen, by which the file's subsidy falls short of the ledger's. */
    Yen subsidyLeft() {
        return subsidyLeft;
    }

    private void addSubsidy(DayTotals.Key key, Yen subsidy) {
        Yen exact = subsidyLeft.plus(subsidy);
        Yen whole = exact.toWholeYen(Rounding.CUT);
        subsidyLeft = exact.minus(whole);
        write(
                key.day(),
                List.of(
                        new Part(chart.account(Account.SUBSIDY.code()), YayoiWriter.OUTSIDE_TAX, whole, Yen.ZERO),
                        new Part(
                                chart.account(ChartOfAccounts.SUBSIDY_INCOME),
                                chart.untaxed(ChartOfAccounts.SUBSIDY_INCOME),
                                whole.negate(),
                                Yen.ZERO)),
                Language.JA.text("accounting.memo.subsidy", key.kind().label().in(Language.JA)));
    }

    private String categoryOf(Account account, DayTotals.Key key, Yen amount) {
        if (INCOME.contains(account) && key.taxPercent() > 0) {
            return chart.taxed(key.taxPercent(), amount.isPositive());
        }
        return INCOME.contains(account) || account == Account.BAD_DEBT
                ? chart.untaxed(key.origin().code())
                : YayoiWriter.OUTSIDE_TAX;
    }

    /** Parts on one side with one name and category make one line. */
    private void write(LocalDate day, List<Part> parts, String memo) {
        Map<List<Object>, Part> merged = new LinkedHashMap<>();
        parts.forEach(part -> merged.merge(
                List.of(part.account(), part.category(), part.amount().isPositive()), part, Part::plus));
        List<Voucher.Side> debits = sidesOf(merged.values(), 1);
        if (!debits.isEmpty()) {
            vouchers.add(new Voucher(day, debits, sidesOf(merged.values(), -1), memo));
        }
    }

    private static List<Voucher.Side> sidesOf(Collection<Part> parts, int sign) {
        return parts.stream()
                .filter(part -> part.amount().times(sign).isPositive())
                .map(part -> new Voucher.Side(
                        part.account().get(0),
                        part.account().size() > 1 ? part.account().get(1) : "",
                        part.category(),
                        part.amount().times(sign).wholeYen(),
                        Math.max(0, part.tax().times(sign).wholeYen())))
                .toList();
    }

    /** Only kenshin's own words go into it, and nothing that a user typed. */
    private static String memoOf(DayTotals.Key key, DayTotals.Sum sum) {
        String origin = key.atAStore()
                ? Language.JA.text("accounting.memo.store")
                : key.origin().label().in(Language.JA);
        String what = key.kind() == key.origin() ? origin : key.kind().label().in(Language.JA);
        if (key.kind() != key.origin() && key.origin() != EntryKind.INVOICE) {
            what = Language.JA.text("accounting.memo.undoing", origin, what);
        }
        return key.bankDay() == null
                ? Language.JA.text("accounting.memo.entries", what, sum.entries())
                : Language.JA.text(
                        "accounting.memo.banked",
                        what,
                        sum.entries(),
                        key.bankDay().toString().replace('-', '/'));
    }
}
