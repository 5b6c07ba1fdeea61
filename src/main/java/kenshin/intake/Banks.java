package kenshin.intake;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.BankAccount;
import kenshin.core.PostOfficeNumber;
import kenshin.formats.zengin.BankListFile;
import kenshin.formats.zengin.BranchName;
import kenshin.formats.zengin.ZenginText;
import kenshin.store.Database;
import kenshin.store.Run;
import kenshin.store.Table;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The list of banks and branches that the user has supplied. Without one, no name is known and no code is doubted. */
@API(status = API.Status.INTERNAL)
@Component
public record Banks(Database database) {
    private static final int NAMED = 10;
    private static final Table TABLE = new Table("bank_name", "code, name, kana");

    /** What the list says of some accounts' banks and branches. */
    public static final class Names {
        private final Map<String, BankListFile.Listed> byCode;
        private final boolean supplied;

        private Names(Map<String, BankListFile.Listed> byCode, boolean supplied) {
            this.byCode = byCode;
            this.supplied = supplied;
        }

        /** Whether there is a list, and it lacks the account's bank or branch. */
        public boolean lacks(BankAccount account) {
            return supplied && !byCode.containsKey(account.bankCode() + account.branchCode());
        }

        /** For a bank file. */
        public BranchName kanaOf(BankAccount account) {
            return new BranchName(kanaOf(account.bankCode()), kanaOf(account.bankCode() + account.branchCode()));
        }

        private String kanaOf(String code) {
            BankListFile.Listed listed = byCode.get(code);
            return listed == null ? "" : ZenginText.convert(listed.kana()).orElse("");
        }
    }

    public boolean isSupplied() {
        return database.number("select 1 from bank_name limit 1") > 0;
    }

    public Names of(Collection<BankAccount> accounts) {
        Map<String, BankListFile.Listed> found = listed(accounts.stream()
                .flatMap(account -> Stream.of(account.bankCode(), account.bankCode() + account.branchCode()))
                .toList());
        return new Names(found, !found.isEmpty() || isSupplied());
    }

    /** For pages and invoices: the names of those of these banks that are listed, by code, such as みずほ for 0001. */
    public Map<String, String> namesOf(Collection<String> bankCodes) {
        return listed(bankCodes).values().stream()
                .collect(Collectors.toMap(BankListFile.Listed::bankCode, BankListFile.Listed::name));
    }

    /** Every bank's and branch's name in kana, by its four or seven digits. The list's own limit bounds it. */
    public Map<String, String> kanaByCode() {
        Map<String, String> kana = new HashMap<>();
        database.forEach("select code, kana from bank_name", row -> kana.put(row.text("code"), row.text("kana")));
        return kana;
    }

    /** Names the contracts in force whose debit account the list lacks. A debit at ゆうちょ has no real branch, so it is passed over. */
    public void warnOfUnlisted(Run run) {
        if (!isSupplied()) {
            return;
        }
        List<String> first = new ArrayList<>();
        AtomicLong count = new AtomicLong();
        database.forEach(
                """
select t.contract_id, t.bank_code, t.branch_code from contract_term t
where t.bank_code <> ? and (t.end_date is null or t.end_date > ?)
    and not exists (select 1 from bank_name b where b.code = t.bank_code || t.branch_code)
    and not exists (select 1 from contract_term later where later.contract_id = t.contract_id
        and later.start_date > t.start_date and later.start_date <= ?)
order by t.contract_id, t.start_date""",
                row -> {
                    if (count.incrementAndGet() <= NAMED) {
                        first.add(
                                row.text("contract_id") + " " + row.text("bank_code") + "-" + row.text("branch_code"));
                    }
                },
                PostOfficeNumber.BANK_CODE,
                run.today(),
                run.today());
        if (!first.isEmpty()) {
            run.warn("banks.unlisted", count, String.join(", ", first));
        }
    }

    void replace(List<BankListFile.Listed> list) {
        database.update("delete from bank_name");
        database.insert(TABLE, list, each -> Values.of(each.bankCode() + each.branchCode(), each.name(), each.kana()));
    }

    private Map<String, BankListFile.Listed> listed(Collection<String> codes) {
        return database
                .withKeys(
                        "bank_name",
                        "code",
                        codes,
                        row -> new BankListFile.Listed(
                                row.text("code").substring(0, 4),
                                row.text("code").substring(4),
                                row.text("name"),
                                row.text("kana")))
                .stream()
                .collect(Collectors.toMap(each -> each.bankCode() + each.branchCode(), each -> each));
    }
}
