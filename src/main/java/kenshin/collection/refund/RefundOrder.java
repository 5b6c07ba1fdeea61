package kenshin.collection.refund;

import java.time.LocalDate;
import java.util.SortedSet;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What an operator asks to be refunded.
 *
 * @param contractIds none for every member who has left
 * @param consignorCode the 委託者コード for transfers; null for that of the retailer's last file, or else the tariff's
 * @param retailerId null for all
 * @param anyway whether to pass over input that could change the credits, and has not been taken in
 * @param bankFilesChecked the operator's word, after a restore, that the books have every refund that the bank has paid
 */
@API(status = API.Status.INTERNAL)
public record RefundOrder(
        LocalDate date,
        SortedSet<String> contractIds,
        @Nullable String retailerId,
        @Nullable String consignorCode,
        boolean anyway,
        boolean bankFilesChecked) {
    public RefundOrder(
            LocalDate date,
            SortedSet<String> contractIds,
            @Nullable String retailerId,
            @Nullable String consignorCode,
            boolean anyway) {
        this(date, contractIds, retailerId, consignorCode, anyway, false);
    }
}
