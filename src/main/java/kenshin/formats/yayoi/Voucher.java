package kenshin.formats.yayoi;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import org.apiguardian.api.API;

/**
 * One balanced entry of the journal file (伝票).
 *
 * @param memo 摘要
 */
@API(status = INTERNAL)
public record Voucher(LocalDate day, List<Side> debits, List<Side> credits, String memo) {
    /** One account's part, in whole yen with tax, and the tax that is in it. */
    public record Side(String account, String subAccount, String category, long yen, long taxYen) {
        public Side {
            if (yen < 0 || taxYen < 0) {
                throw new IllegalArgumentException("A journal file has no negative amounts: " + account);
            }
        }
    }

    public Voucher {
        debits = List.copyOf(debits);
        credits = List.copyOf(credits);
        if (debits.stream().mapToLong(Side::yen).sum()
                != credits.stream().mapToLong(Side::yen).sum()) {
            throw new IllegalArgumentException("A voucher of " + day + " does not balance: " + memo);
        }
    }
}
