package kenshin.collection.refund;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import kenshin.core.BankAccount;
import kenshin.core.Message;
import kenshin.core.PostOfficeNumber;
import kenshin.core.RefusedException;
import kenshin.formats.zengin.RefundWriter;
import kenshin.intake.Banks;
import kenshin.intake.Contracts;
import kenshin.store.Change;
import kenshin.store.Database;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The accounts that members have named for refunds. Such an account comes before the one that is debited. */
@API(status = API.Status.INTERNAL)
@Component
public record RefundAccounts(Database database, Banks banks, RefundFiles files) {
    public Map<String, BankAccount> of(Collection<String> contractIds) {
        return database
                .withKeys(
                        "refund_account",
                        "contract_id",
                        contractIds,
                        row -> Map.entry(row.text("contract_id"), Contracts.accountOf(row)))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** A null account takes the member's away. */
    public List<Change> plan(Run run, String contractId, @Nullable BankAccount account) {
        BankAccount before = of(List.of(contractId)).get(contractId);
        if (Objects.equals(before, account)) {
            return List.of();
        }
        if (account != null) {
            requirePayable(account);
        }
        files.of(List.of(contractId)).stream()
                .map(RefundFiles.Filed::file)
                .filter(file -> file.status() == RefundFile.Status.WRITTEN)
                .forEach(file -> run.say("refund.file_stands", file.name(), file.date(), file.retailerId()));
        return List.of(new Change(
                "refund-account",
                contractId + " " + Objects.toString(before, "-") + " -> " + Objects.toString(account, "-"),
                account == null
                        ? Message.of("refund.account_removed", contractId)
                        : Message.of("refund.account_set", contractId, account.masked(), account.holder()),
                () -> store(contractId, account)));
    }

    private void requirePayable(BankAccount account) {
        if (!RefundWriter.canPay(account)) {
            throw new RefusedException("refund.bad_holder");
        }
        // ゆうちょ's branches for transfers end in 8 for 普通, and in 9 for 当座.
        if (account.bankCode().equals(PostOfficeNumber.BANK_CODE)
                && !account.branchCode().endsWith(account.type() == 2 ? "9" : "8")) {
            throw new RefusedException("refund.bad_post_office");
        }
        if (banks.of(List.of(account)).lacks(account)) {
            throw new RefusedException("refund.bad_branch", account.bankCode(), account.branchCode());
        }
    }

    private void store(String contractId, @Nullable BankAccount account) {
        database.update("delete from refund_account where contract_id = ?", contractId);
        if (account != null) {
            database.update(
                    "insert into refund_account (contract_id, bank_code, branch_code, account_type, account_number, account_holder) values (?, ?, ?, ?, ?, ?)",
                    contractId,
                    account.bankCode(),
                    account.branchCode(),
                    account.type(),
                    account.number(),
                    account.holder());
        }
    }
}
