package kenshin.collection;

import java.util.List;
import kenshin.core.BankAccount;
import kenshin.core.Yen;
import kenshin.formats.zengin.NewCode;
import kenshin.ledger.OpenItem;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is due from one contract on a debit date.
 *
 * @param account null if the member now pays by transfer
 * @param lastDebited the account of the contract's last record that reached the bank; null if this is its first
 */
record Claim(
        String contractId,
        long customerNo,
        List<OpenItem> items,
        @Nullable BankAccount account,
        @Nullable BankAccount lastDebited) {
    Yen amount() {
        return Yen.sum(items, OpenItem::amount);
    }

    NewCode newCodeFor(BankAccount debited) {
        if (lastDebited == null) {
            return NewCode.FIRST;
        }
        return debited.isSameAccountAs(lastDebited) ? NewCode.UNCHANGED : NewCode.ACCOUNT_CHANGED;
    }
}
