package kenshin.reconciliation.statement;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import kenshin.core.BankAccount;
import kenshin.intake.PriceStore;
import kenshin.store.Database;
import kenshin.tariff.Retailer;

/** Retailers and the bank accounts that they share. The ledger's {@code bank} knows no account, so they are proved as one. */
record AccountGroup(NavigableSet<String> retailers, NavigableSet<String> accounts) {
    /** True of a line {@code l} that is no copy of another. */
    static final String NO_COPY = "l.ground not in ('repeat', 'perhaps_repeat')";

    /** True of a line {@code l} that a statement has shown, itself or as a copy. */
    static final String SHOWN = """
            (l.in_statement <> '' or exists (select 1 from bank_line c
                where c.partner = l.line_id and c.in_statement <> '' and c.ground in ('repeat', 'perhaps_repeat')))""";

    /** Every tariff that was ever in force counts, as a retailer may have changed its bank. */
    static List<AccountGroup> all(Database database, PriceStore prices) {
        List<Retailer> tariffs = database.list("select file_id from tariff", row -> row.integer("file_id")).stream()
                .map(prices::retailerAt)
                .toList();
        List<AccountGroup> groups = new ArrayList<>();
        for (String account : database.list(
                "select distinct account from bank_download order by account", row -> row.text("account"))) {
            AccountGroup group = new AccountGroup(new TreeSet<>(), new TreeSet<>(Set.of(account)));
            tariffs.stream()
                    .filter(retailer -> owns(retailer, account))
                    .map(Retailer::id)
                    .forEach(group.retailers::add);
            for (AccountGroup other : List.copyOf(groups)) {
                if (!Collections.disjoint(other.retailers, group.retailers)) {
                    groups.remove(other);
                    group.retailers.addAll(other.retailers);
                    group.accounts.addAll(other.accounts);
                }
            }
            if (!group.retailers.isEmpty()) {
                groups.add(group);
            }
        }
        groups.sort(Comparator.comparing(AccountGroup::name));
        return groups;
    }

    static String collectionAccountOf(Retailer retailer) {
        BankAccount own = retailer.collection().account();
        return own.bankCode() + "-" + own.branchCode() + "-" + own.type() + "-" + own.number();
    }

    String name() {
        return retailers.first();
    }

    List<String> retailerIds() {
        return List.copyOf(retailers);
    }

    List<String> accountIds() {
        return List.copyOf(accounts);
    }

    private static boolean owns(Retailer retailer, String account) {
        String number = account.substring(account.lastIndexOf('-') + 1).replaceFirst("^0{1,2}", "");
        return collectionAccountOf(retailer).equals(account)
                || Pattern.compile("(?<![0-9])0*" + Pattern.quote(number) + "(?![0-9])")
                        .matcher(Normalizer.normalize(retailer.issuer().transferTo(), Normalizer.Form.NFKC))
                        .find();
    }
}
