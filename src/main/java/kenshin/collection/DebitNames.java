package kenshin.collection;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kenshin.core.BankAccount;
import kenshin.core.PostOfficeNumber;
import kenshin.formats.zengin.BranchName;
import kenshin.store.Database;
import kenshin.store.Table;
import kenshin.store.Values;

/** The names of banks and branches in one debit file. They are kept under its hash, so a newer list cannot change its bytes. */
final class DebitNames {
    private static final Table TABLE = new Table("debit_name", "sha256, code, kana");

    private final Map<String, String> kanaByCode;
    private final Map<String, String> used = new TreeMap<>();

    DebitNames(Map<String, String> kanaByCode) {
        this.kanaByCode = kanaByCode;
    }

    static DebitNames keptFor(Database database, DebitFile file) {
        return new DebitNames(database
                .list(
                        "select code, kana from debit_name where sha256 = ?",
                        row -> Map.entry(row.text("code"), row.text("kana")),
                        file.sha256())
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** A debit at ゆうちょ has a part of the 記号 where the branch is, and so gets no names. */
    BranchName of(BankAccount account) {
        return kanaByCode.isEmpty() || account.bankCode().equals(PostOfficeNumber.BANK_CODE)
                ? BranchName.UNKNOWN
                : new BranchName(use(account.bankCode()), use(account.bankCode() + account.branchCode()));
    }

    void keepFor(Database database, DebitFile file) {
        database.update("delete from debit_name where sha256 = ?", file.sha256());
        database.insert(TABLE, used.entrySet(), name -> Values.of(file.sha256(), name.getKey(), name.getValue()));
    }

    private String use(String code) {
        return Objects.requireNonNullElse(used.computeIfAbsent(code, kanaByCode::get), "");
    }
}
