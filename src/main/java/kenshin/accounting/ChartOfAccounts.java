package kenshin.accounting;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.RefusedException;
import kenshin.formats.yayoi.JournalNames;
import kenshin.formats.yayoi.YayoiWriter;
import kenshin.ledger.Account;
import kenshin.ledger.EntryKind;

/** The names in the accountant's books (勘定科目, 税区分): those of the settings, or else the usual ones. */
final class ChartOfAccounts {
    /** The other side of the subsidy's claim. The ledger has it within sales, but it bears no tax. */
    static final String SUBSIDY_INCOME = "subsidy_income";

    private static final String RATE = "{rate}";
    private static final Map<String, String> USUAL_ACCOUNTS = Map.ofEntries(
            Map.entry("receivable", "売掛金"),
            Map.entry("bank", "普通預金"),
            Map.entry("sales", "売上高"),
            Map.entry("levy", "売上高"),
            Map.entry("subsidy", "未収入金"),
            Map.entry(SUBSIDY_INCOME, "雑収入"),
            Map.entry("other_income", "雑収入"),
            Map.entry("bad_debt", "貸倒損失"),
            Map.entry("opening", "売掛金"),
            Map.entry("suspense", "仮受金"));
    private static final Map<String, String> USUAL_CATEGORIES = Map.of(
            "taxed",
            "課税売上込" + RATE + "%",
            "returned",
            "課税売返込" + RATE + "%",
            "untaxed",
            YayoiWriter.OUTSIDE_TAX,
            "late_interest",
            "非課売上");

    private final Map<String, List<String>> accounts = new HashMap<>();
    private final Map<String, String> categories = new HashMap<>(USUAL_CATEGORIES);

    /** Refuses a key that would have no effect, and a category that would be the same for every rate. */
    ChartOfAccounts(JournalNames names) {
        List<String> kinds = Stream.of(EntryKind.values()).map(EntryKind::code).toList();
        List<String> ledger = Stream.of(Account.values())
                .filter(account -> account != Account.TAX)
                .map(Account::code)
                .toList();
        requireKnown("accounts", names.accounts().keySet(), List.of(ledger, List.of(SUBSIDY_INCOME), kinds));
        requireKnown(
                "categories",
                names.categories().keySet(),
                List.of(USUAL_CATEGORIES.keySet(), List.of(SUBSIDY_INCOME), kinds));
        USUAL_ACCOUNTS.forEach((key, name) -> accounts.put(key, List.of(name)));
        // The levy goes with sales, whatever they are called, unless it has an account of its own.
        Stream.ofNullable(names.accounts().get("sales")).forEach(name -> accounts.put("levy", name));
        Stream.ofNullable(names.accounts().get("receivable")).forEach(name -> accounts.put("opening", name));
        accounts.putAll(names.accounts());
        categories.putAll(names.categories());
        for (String key : List.of("taxed", "returned")) {
            if (!category(key).contains(RATE)) {
                throw new RefusedException(
                        "accounting.no_rate_in_category", key, RATE, requireNonNull(USUAL_CATEGORIES.get(key)));
            }
        }
    }

    /** An account's name, and then any sub-account's. */
    List<String> account(String key) {
        List<String> name = accounts.get(key);
        if (name == null) {
            throw new RefusedException("accounting.unnamed_account", key);
        }
        return name;
    }

    /** Each kind of other income may have an account of its own. */
    List<String> account(Account account, EntryKind origin) {
        return account(
                account == Account.OTHER_INCOME && accounts.containsKey(origin.code())
                        ? origin.code()
                        : account.code());
    }

    String taxed(int percent, boolean returned) {
        return category(returned ? "returned" : "taxed").replace(RATE, Integer.toString(percent));
    }

    /** For income or a loss without tax, by its kind of entry or {@link #SUBSIDY_INCOME}. */
    String untaxed(String key) {
        return categories.getOrDefault(key, category("untaxed"));
    }

    private String category(String key) {
        return requireNonNull(categories.get(key));
    }

    private static void requireKnown(String section, Set<String> keys, List<Collection<String>> known) {
        Set<String> all = known.stream().flatMap(Collection::stream).collect(Collectors.toCollection(TreeSet::new));
        keys.stream().filter(key -> !all.contains(key)).sorted().findFirst().ifPresent(key -> {
            throw new RefusedException("accounting.unknown_key", section, key);
        });
    }
}
