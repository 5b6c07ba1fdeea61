package kenshin.collection;

import kenshin.core.Yen;
import kenshin.formats.zengin.ResultCode;
import kenshin.ledger.Party;
import kenshin.store.Row;
import org.jspecify.annotations.Nullable;

/**
 * A debit whose result is to be other than what is posted.
 *
 * @param before null for the first answer to a withdrawn file
 */
record CorrectedDebit(
        Party party, long customerNo, Yen amount, @Nullable ResultCode before, ResultCode after) {
    static CorrectedDebit of(Row row) {
        return new CorrectedDebit(
                Party.of(row),
                row.number("customer_no"),
                row.yen("amount_sen"),
                codeOf(row.integer("posted")),
                ResultCode.ofDigit(row.integer("code")));
    }

    static @Nullable ResultCode codeOf(int digit) {
        return digit == ResultRows.UNKNOWN ? null : ResultCode.ofDigit(digit);
    }

    static boolean isFailure(@Nullable ResultCode code) {
        return code != null && code != ResultCode.COLLECTED && code != ResultCode.STOPPED_BY_ORIGINATOR;
    }

    boolean collects() {
        return after == ResultCode.COLLECTED;
    }

    /** What it adds to the money in the bank. */
    Yen gain() {
        if (collects()) {
            return amount;
        }
        return before == ResultCode.COLLECTED ? amount.negate() : Yen.ZERO;
    }
}
