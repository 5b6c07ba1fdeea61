package kenshin.collection;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import kenshin.core.BankAccount;
import kenshin.core.Yen;
import kenshin.formats.zengin.NewCode;
import kenshin.formats.zengin.ZenginText;
import kenshin.ledger.OpenItem;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is due from one contract on a debit date.
 *
 * @param sentNo the number under which it goes to the bank; null if that is its running number
 * @param account null if the member now pays by transfer
 * @param lastDebited the account of the contract's last record that reached the bank, from here or from the old system; null if this is its first
 */
record Claim(
        String contractId,
        long customerNo,
        @Nullable String sentNo,
        List<OpenItem> items,
        @Nullable BankAccount account,
        @Nullable BankAccount lastDebited) {
    Claim only(Predicate<OpenItem> wanted) {
        return new Claim(
                contractId, customerNo, sentNo, items.stream().filter(wanted).toList(), account, lastDebited);
    }

    Yen amount() {
        return Yen.sum(items, OpenItem::amount);
    }

    /** The account as the bank can read it; empty if there is none, or its holder cannot be written in kana. */
    static Optional<BankAccount> forTheBank(@Nullable BankAccount account) {
        return Optional.ofNullable(account)
                .flatMap(known -> ZenginText.convert(known.holder())
                        .map(holder -> new BankAccount(
                                known.bankCode(), known.branchCode(), known.type(), known.number(), holder)));
    }

    NewCode newCodeFor(BankAccount debited) {
        if (lastDebited == null) {
            return NewCode.FIRST;
        }
        return debited.isSameAccountAs(lastDebited) ? NewCode.UNCHANGED : NewCode.ACCOUNT_CHANGED;
    }
}
