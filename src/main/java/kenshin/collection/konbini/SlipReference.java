package kenshin.collection.konbini;

import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.Locale;
import java.util.zip.CRC32;
import kenshin.formats.barcode.StoreBarcode;
import kenshin.ledger.Party;
import org.jspecify.annotations.Nullable;

/**
 * Our 16 digits of a barcode: 8 of the contract's running number, 4 of the billing month, and a seal of 4. It names no
 * invoice and is stored nowhere, so it outlasts every correction. The seal is made from the retailer's and contract's
 * ids, so that another system's slip, or one from books that were since numbered differently, is taken for nobody's.
 * Slips stay in members' drawers for years: never change how any of it is made.
 *
 * @param month null on a slip for debts of several months, or of none
 */
record SlipReference(long runningNo, @Nullable YearMonth month) {
    private static final int CENTURY = 2000;

    static SlipReference in(StoreBarcode barcode) {
        String digits = barcode.reference();
        int month = Integer.parseInt(digits, 10, 12, 10);
        return new SlipReference(
                Long.parseLong(digits, 0, 8, 10),
                month < 1 || month > 12 ? null : YearMonth.of(CENTURY + Integer.parseInt(digits, 8, 10, 10), month));
    }

    String digitsFor(Party party) {
        String open = String.format(
                Locale.ROOT,
                "%08d%04d",
                runningNo,
                month == null ? 0 : month.getYear() % 100 * 100 + month.getMonthValue());
        CRC32 seal = new CRC32();
        seal.update((party.retailerId() + "/" + party.contractId() + "/" + open).getBytes(StandardCharsets.UTF_8));
        return open + String.format(Locale.ROOT, "%04d", seal.getValue() % 10_000);
    }
}
