package kenshin.accounting;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.YearMonth;
import java.util.List;
import kenshin.core.Yen;
import kenshin.formats.yayoi.Voucher;
import kenshin.formats.yayoi.YayoiWriter;
import org.apiguardian.api.API;

/**
 * One retailer's month, for 弥生.
 *
 * @param subsidyLeft less than a yen of the subsidy, which a file of whole yen cannot carry
 */
@API(status = INTERNAL)
public record JournalFile(String retailerId, YearMonth month, List<Voucher> vouchers, Yen subsidyLeft) {
    public String name() {
        return "yayoi-" + retailerId + "-" + month + ".csv";
    }

    /** In windows-31j. */
    public byte[] bytes() {
        return YayoiWriter.bytesOf(vouchers);
    }
}
