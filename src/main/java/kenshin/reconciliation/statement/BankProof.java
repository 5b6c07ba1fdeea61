package kenshin.reconciliation.statement;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import kenshin.core.Message;
import kenshin.core.Yen;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A month's bank reconciliation (銀行勘定調整表) for the retailers that share some accounts.
 *
 * @param steps what leads from the statements' net movement to the ledger's
 * @param dated the movement of the ledger's {@code bank} by the entries' own dates
 * @param posted the same by the days on which they were posted, as the accountant's page has it
 * @param whole whether the statements have every day of the month, for every account
 */
@API(status = API.Status.INTERNAL)
public record BankProof(
        List<String> retailers, List<Extract> extracts, Map<Message, Yen> steps, Yen dated, Yen posted, boolean whole) {
    /** What one account's statements show of the month. A balance is null if the bank gives none. */
    public record Extract(
            String maskedAccount,
            LocalDate first,
            LocalDate last,
            @Nullable Yen opening,
            Yen paidIn,
            Yen paidOut,
            @Nullable Yen closing) {
        public Yen net() {
            return paidIn.plus(paidOut);
        }

        /** What the balances have moved by beside the lines. */
        public Yen unseen() {
            return opening == null || closing == null
                    ? Yen.ZERO
                    : closing.minus(opening).minus(net());
        }
    }

    public Yen atTheBank() {
        return Yen.sum(extracts, Extract::net);
    }

    public Yen adjusted() {
        return atTheBank().plus(Yen.sum(steps.values(), step -> step));
    }
}
