package kenshin.formats.zengin;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigInteger;
import java.time.MonthDay;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What a record of a bank's result says, without the fields that nothing is matched on. */
@API(status = INTERNAL)
public sealed interface ResultRecord permits ResultRecord.Start, ResultRecord.Answer, ResultTotals {
    /** A group's header. */
    record Start(String consignorCode, MonthDay debitDay) implements ResultRecord {}

    /**
     * What became of one debit. It has a customer number, an account, or both.
     *
     * @param account null where the customer number is all there is to go by, or is whole and so enough
     * @param result null while the bank does not know yet
     */
    record Answer(
            @Nullable BigInteger customerNo,
            @Nullable Debited account,
            long yen,
            @Nullable ResultCode result) implements ResultRecord {}

    /** As much of an account as the bank has repeated. */
    record Debited(
            @Nullable String bankCode,
            @Nullable String branchCode,
            @Nullable String type,
            String number) {}
}
